import type { Contents } from '../content/contents';
import type { DialogController } from '../ref/controller';
import { DIALOG_CONFIG, read, type DialogButton } from '../options';
import type { ButtonView, FrameView } from '../frame/view';
import type { ButtonState, FormHandler } from './form-handler';

/** What the frame should show for a dialog. It reads signals, so a computed signal keeps it right. */
export function viewOf(dialog: DialogController, contents: Contents, forms: FormHandler): FrameView {
  const { id, traits, actions } = dialog;
  const { labels } = dialog.injector.get(DIALOG_CONFIG);
  const settings = dialog.settings();
  const title = read(settings.title);
  const loadFailure = contents.failure();
  const failure = loadFailure ?? actions.failure();
  const buttons = actions.buttons
    .shown()
    .map((button) => buttonView(button, forms.stateOf(button), dialog, contents));

  return {
    id,
    role: settings.role ?? 'dialog',
    isModal: !!settings.modal,
    kind: traits.helper,
    title: { text: title, id: settings.titleId ?? `${id}-title`, level: settings.headingLevel ?? 2 },
    hasCloseButton: settings.closeButton ?? !!title,
    icon: settings.icon && contents.icon.element,
    header: settings.headerContent && contents.header.element,
    description: read(settings.description as string) && contents.description.element,
    content: settings.content && contents.content.element,
    footer: settings.footerContent && contents.footer.element,
    // Moved in the DOM and not by CSS, so that Tab follows what is seen.
    buttons: buttons.sort((a, b) => +(b.align === 'start') - +(a.align === 'start')),
    isLoading: dialog.contentState() === 'loading',
    isWaiting: dialog.busy() || !!actions.waiting(),
    error: failure && {
      cause: failure,
      text: failure.words?.() || read(labels[failure.label ?? 'error']),
      canRetry: !!loadFailure,
    },
    aria: {
      label: read(settings.ariaLabel),
      labelledBy: settings.ariaLabelledBy,
      description: read(settings.ariaDescription),
      describedBy: settings.ariaDescribedBy,
      fallbackLabel: traits.helper && read(labels[traits.helper]),
    },
    words: {
      close: read(labels.close),
      loading: read(labels.loading),
      retry: read(labels.retry),
      busy: read(labels.busy),
    },
  };
}

function buttonView(
  button: DialogButton,
  state: ButtonState,
  dialog: DialogController,
  contents: Contents,
): ButtonView {
  const { buttons = [], buttonComponent } = dialog.settings();
  const list = dialog.actions.buttons;
  const index = buttons.indexOf(button);
  return {
    index,
    label: list.label(button),
    align: button.align ?? 'end',
    classes: button.class,
    slot: buttonComponent && contents.button(index).element,
    attributes: {
      disabled: state.isDisabled,
      'aria-disabled': state.isBlocked && 'true',
      'aria-busy': state.isBusy && 'true',
      'data-kind': button.kind ?? 'secondary',
      ...list.marksOf(button),
    },
  };
}
