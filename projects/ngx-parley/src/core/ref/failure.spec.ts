import { HttpClient, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideDialogs } from 'ngx-parley/lazy';
import { panels, press, render, settle, setup } from '../../../test/helpers';

const LABEL = 'Etwas ist schiefgelaufen.';
const shown = () => document.querySelector('[data-dialog-part=error-text]')?.textContent;

function send(options = {}, wrap = (request) => request) {
  const { dialogs, errors } = setup(
    provideHttpClient(),
    provideHttpClientTesting(),
    provideDialogs({ labels: { error: LABEL } }),
  );
  const { fixture } = render('');
  const ref = dialogs.confirm({
    title: 'T',
    action: () => wrap(TestBed.inject(HttpClient).delete('/api/users/1')),
    ...options,
  });
  press('OK');
  return {
    ref,
    errors,
    fixture,
    request: () => TestBed.inject(HttpTestingController).expectOne('/api/users/1'),
  };
}

describe('a request as an action', () => {
  it.each([
    [{ title: 'Title', message: 'Message', detail: 'Detail' }, 'Detail'],
    [{ title: 'Title', message: 'Message' }, 'Message'],
    [{ title: 'Title', detail: 'See https://example.com/errors' }, 'Title'],
    [{ message: ['One', 'Two'] }, 'One\nTwo'],
    [{ detail: 'x'.repeat(999) }, `${'x'.repeat(299)}…`],
    [{ error: 'Taken.' }, 'Taken.'],
    [{ error: 'Bad Request', message: 'Message' }, 'Message'],
    [{ error: { code: 409, message: 'Taken.' } }, 'Taken.'],
    [{ error: 'See https://example.com/errors' }, LABEL],
    [{ error: true }, LABEL],
    ['Name is taken.', 'Name is taken.'],
    ['{"detail":"As text"}', 'As text'],
    ['<html><h1>Bad Gateway</h1>', LABEL],
    ['Cannot DELETE /api/users/1', LABEL],
    ['word '.repeat(100), LABEL],
    [{ detail: [{ loc: 'name' }] }, LABEL],
    [null, LABEL],
  ])("shows the server's own words, by the time the app is stable (%#)", async (body, expected) => {
    const { fixture, request } = send();
    await fixture.whenStable();
    request().flush(body, { status: 422, statusText: 'Unprocessable Entity' });
    await fixture.whenStable();
    expect(shown()).toBe(expected);
  });

  it('shows the label for a dropped connection, and passes the original on', async () => {
    const errorMessage = jest.fn();
    const { request, errors } = send({ errorMessage });
    request().error(new ProgressEvent('error'));
    await settle();
    const original = expect.objectContaining({ status: 0 });
    expect(shown()).toBe(LABEL);
    expect(errorMessage).toHaveBeenCalledWith(original);
    expect(errors).toEqual([original]);
  });

  it('has closed by the time the app is stable', async () => {
    const { fixture, request } = send();
    await fixture.whenStable();
    request().flush({});
    await fixture.whenStable();
    expect(panels()).toEqual([]);
  });

  it('is sent when a promise gives it', async () => {
    const { ref, request } = send({}, async (observable) => observable);
    await settle();
    expect(ref.busy()).toBe(true);
    request().flush({});
    expect(await ref).toBe(true);
  });
});

it.each([
  [new TypeError('Failed to fetch'), 'Something went wrong.'],
  [new Error('Http failure response for /api: 0 undefined'), 'Something went wrong.'],
  [{ message: 'Request failed', response: { status: 409, data: { detail: 'Taken' } } }, 'Taken'],
])('words the errors of other clients (%#)', async (error, expected) => {
  setup().dialogs.confirm({ title: 'T', action: () => Promise.reject(error) });
  press('OK');
  await settle();
  expect(shown()).toBe(expected);
});
