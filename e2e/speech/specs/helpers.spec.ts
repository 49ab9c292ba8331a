import { expect, test } from '../support/test';

test('alert', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.alert({ title: 'Sent', message: 'A copy is kept.', icon: 'success' }),
  );
  await reader.press('Return');
  await reader.hears(['Sent', 'A copy is kept.', 'OK button']);
  await reader.press('Return');
  await reader.hears(['Open']);
});

test('confirm', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.confirm({ title: 'Delete it?', message: 'There is no way back.', danger: true }),
  );
  await reader.press('Return');
  await reader.hears(['Delete it?', 'There is no way back.', 'Cancel button']);
});

test('prompt', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.prompt({ title: 'Rename', message: 'Links keep working.', label: 'File' }),
  );
  await reader.openOnField();
  await reader.hears(['Rename', 'Links keep working.', 'File entry']);
});

test('prompt: an error is heard at every try, and on coming back to the field', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.prompt({ title: 'Rename', label: 'File', validate: () => 'That name is taken.' }),
  );
  await reader.openOnField();
  await reader.hears(['File entry']);
  for (let tries = 0; tries < 2; tries++) {
    await reader.press('Return');
    await reader.hears(['That name is taken.']);
  }
  await reader.press('Tab');
  await reader.hears(['Cancel'], { never: ['taken'] });
  await reader.press('Tab');
  await reader.hears(['OK']);
  await reader.press('Return');
  await reader.hears(['File entry', 'That name is taken.']);
});

test('progress: 40 messages in 8 seconds are heard once in five', async ({ reader }) => {
  await reader.arriveAt(
    () => void t.refs.push(t.dialogs.progress({ title: 'Copying', message: 'Starting', cancellable: true })),
  );
  await reader.press('Return');
  await reader.hears(['Starting', 'Cancel button']);
  await reader.meanwhile(async () => {
    for (let done = 1; done <= 40; done++) {
      t.refs[0].update({ message: `${done} of 40 files`, value: done, max: 40 });
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
  });
  await reader.hears(['40 of 40 files']);
  expect(reader.count('of 40 files')).toBe(3);
});

test('progress: with nothing to press, it is heard all the same', async ({ reader }) => {
  await reader.arriveAt(
    () =>
      void t.dialogs.runWithProgress(() => new Promise(() => undefined), {
        title: 'Copying',
        message: 'This takes a while.',
      }),
  );
  await reader.press('Return');
  await reader.hears(['Copying', 'This takes a while.']);
});

test('flow: every kind of step is heard once', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.flow(async (step) => {
      await step.confirm({ title: 'Publish it?', message: 'All can see it.' });
      await step.confirm({ title: 'Tell the team?', message: 'They get a letter.' });
      await step.prompt({ title: 'Add a note', message: 'Keep it short.', label: 'Remark' });
      await step.confirm({ title: 'Ready now?', message: 'This is the last question.' });
      step.progress({ title: 'Sending', message: 'One moment.' });
      await new Promise((resolve) => (t.finish = resolve));
      await step.alert({ title: 'Published', message: 'It is live.' });
    }),
  );
  for (const words of [
    ['Publish it?', 'All can see it.'],
    ['Tell the team?', 'They get a letter.'],
    ['Add a note', 'Keep it short.'],
    ['Ready now?', 'This is the last question.'],
    ['Sending', 'One moment.'],
  ]) {
    await reader.press('Return');
    await reader.hears(words, { never: ['?.', 'Working'] });
  }
  await reader.meanwhile(() => t.finish());
  await reader.hears(['Published', 'It is live.', 'OK button']);
  await reader.press('Return');
  await reader.hears(['Open']);
});

test('flow: a wait between steps is heard, and Enter answers the step after it', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.flow(async (step) => {
      if ((await step.prompt({ title: 'Add a note', label: 'Remark' })) === null) return;
      await new Promise((resolve) => (t.finish = resolve));
      await step.alert({ title: 'Published', message: 'It is live.' });
    }),
  );
  await reader.openOnField();
  await reader.hears(['Remark entry']);
  await reader.press('Return');
  await reader.hears(['Working']);
  await reader.meanwhile(() => t.finish());
  await reader.hears(['Published', 'It is live.']);
  await reader.press('Return');
  await reader.hears(['Open']);
});
