import { expect, test } from '../support/test';

test('a slow action is heard to be under way', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.confirm({ title: 'Archive it?', action: () => new Promise((resolve) => (t.finish = resolve)) }),
  );
  await reader.press('Return');
  await reader.hears(['OK button']);
  await reader.press('Return');
  await reader.hears(['Working']);
  await reader.meanwhile(() => t.finish());
  await reader.hears(['Open']);
});

test('a failed action is heard at every try, and Enter still works', async ({ reader }) => {
  await reader.arriveAt(() => {
    let tries = 0;
    const action = async () => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      if (++tries < 3) throw new Error('The line is down.');
    };
    t.dialogs.confirm({ title: 'Archive it?', action });
  });
  await reader.press('Return');
  await reader.hears(['OK button']);
  for (let tries = 0; tries < 2; tries++) {
    await reader.press('Return');
    await reader.hears(['The line is down.'], { never: ['Working'] });
    await reader.hasFocusOn('OK');
  }
  await reader.press('Return');
  await reader.hears(['Open']);
});

test('a slow load is heard, and so is the text that it brings', async ({ reader }) => {
  await reader.arriveAt(() => {
    const load = () => new Promise((resolve) => (t.finish = resolve));
    t.dialogs.open(t.component('<p>High tide is at noon.</p>'), { title: 'Tides', load });
  });
  await reader.press('Return');
  await reader.hears(['Tides', 'Working']);
  await reader.meanwhile(() => t.finish({}));
  await reader.hears(['High tide is at noon.']);
});

test('long loaded text is heard', async ({ reader }) => {
  await reader.arriveAt(() => {
    const load = () => new Promise((resolve) => (t.finish = resolve));
    t.dialogs.open(
      t.component('<p>High tide is at noon.</p><p style="margin-top: 200vh">Low tide is at six.</p>'),
      { title: 'Tides', load },
    );
  });
  await reader.press('Return');
  await reader.hears(['Tides', 'Working']);
  await reader.meanwhile(() => t.finish({}));
  await reader.hears(['High tide is at noon.']);
});

test('a loaded message is heard', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.alert({
      title: 'Tides',
      message: t.parley.html(new Promise((resolve) => (t.finish = resolve))),
    }),
  );
  await reader.press('Return');
  await reader.hears(['Tides', 'Working']);
  await reader.meanwhile(() => t.finish('<p>High tide is at noon.</p>'));
  await reader.hears(['High tide is at noon.']);
});

test('a failed load is heard, and Enter on Retry brings the form', async ({ reader }) => {
  await reader.arriveAt(() => {
    let tries = 0;
    const load = async () => {
      await new Promise((resolve) => setTimeout(resolve, 400));
      if (!tries++) throw new Error('The line is down.');
    };
    t.dialogs.open(t.component('<p>Not for a guest.</p><button>Book a berth</button>'), {
      title: 'Booking',
      closeButton: false,
      load,
    });
  });
  await reader.press('Return');
  await reader.hears(['Booking', 'The line is down.', 'Retry button']);
  await reader.press('Return');
  await reader.hears(['Book a berth'], { never: ['The line is down.'] });
});

test('a load that fails at once is heard, and Enter still works', async ({ reader }) => {
  await reader.arriveAt(() => {
    const load = () => Promise.reject(new Error('The line is down.'));
    t.dialogs.confirm({ title: 'Booking', message: t.parley.html(load) });
  });
  // Not counted: in Firefox, Orca also reads the text that a dialog opens with.
  await reader.press('Return');
  await reader.hears(['Booking', 'Cancel button']);
  expect(reader.count('The line is down.')).toBeGreaterThan(0);
  await reader.press('Return');
  await reader.hears(['Open']);
});
