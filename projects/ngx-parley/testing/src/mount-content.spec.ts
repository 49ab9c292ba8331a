import { provideFakeDialogs, mountDialogContent } from 'ngx-parley/testing';
import { key, Plain, press, setup } from '../../test/helpers';

it('mounted content takes clicks and keys while a fake progress dialog is open', () => {
  const { dialogs, errors } = setup(provideFakeDialogs());
  const { ref } = mountDialogContent(Plain);
  const progress = dialogs.progress('Saving');
  press('Inside');
  key('Escape');
  expect([ref.closeReason(), dialogs.openDialogs(), errors]).toEqual(['escape', [progress], []]);
});
