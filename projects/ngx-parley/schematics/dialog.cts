import { SchematicsException, strings, type Rule } from '@angular-devkit/schematics';
import { posix } from 'node:path';

interface Options {
  name: string;
  project?: string;
  path?: string;
  skipTests?: boolean;
}

interface Project {
  root: string;
  sourceRoot?: string;
  prefix?: string;
  projectType?: string;
}

/** Writes a dialog component and its spec. */
export function dialog(options: Options): Rule {
  return (tree) => {
    const { projects } = tree.readJson('angular.json') as unknown as {
      projects: Record<string, Project | undefined>;
    };
    const project = projects[options.project ?? Object.keys(projects)[0]];
    if (!project) throw new SchematicsException(`angular.json has no project "${options.project}".`);

    const file = strings.dasherize(posix.basename(options.name));
    if (!/^[a-z][a-z\d-]*$/.test(file)) {
      throw new SchematicsException(
        `"${options.name}" cannot name a class. Use letters, digits and dashes, as in edit-user.`,
      );
    }
    const source = posix.join(
      project.sourceRoot ?? posix.join(project.root, 'src'),
      project.projectType === 'library' ? 'lib' : 'app',
    );
    const folder = posix.join(options.path || source, posix.dirname(options.name), file);
    const name = strings.classify(file);

    tree.create(
      `${folder}/${file}.ts`,
      component(name, `${project.prefix ?? 'app'}-${file}`, file.replaceAll('-', ' ')),
    );
    if (!options.skipTests) tree.create(`${folder}/${file}.spec.ts`, spec(name, file));
  };
}

const component = (
  name: string,
  selector: string,
  title: string,
): string => `import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';
import { form, FormField, required } from '@angular/forms/signals';
import { injectDialogRef } from 'ngx-parley';

export interface ${name}Result {
  name: string;
}

/** Open it with \`inject(DialogService).open(${name}, { inputs: { name } })\`. */
@Component({
  selector: '${selector}',
  imports: [FormField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: \`
    <form novalidate>
      <label>
        <span data-dialog-part="label">Name</span>
        <input data-dialog-part="field" [formField]="fields.name" [attr.aria-invalid]="showsError() || null" />
      </label>
      @if (showsError()) {
        <div data-dialog-part="field-error" role="alert">Enter a name.</div>
      }
    </form>
  \`,
})
export class ${name} {
  readonly name = input('');

  private readonly draft = linkedSignal(() => ({ name: this.name() }));
  protected readonly fields = form(this.draft, (path) => required(path.name));

  readonly ref = injectDialogRef<${name}Result>({
    title: '${strings.capitalize(title)}',
    size: 'sm',
    form: this.fields,
    buttons: [{ cancel: true }, { label: 'Save', kind: 'primary', action: () => this.draft() }],
  });

  protected showsError(): boolean {
    return this.fields.name().touched() && this.fields.name().invalid();
  }
}
`;

const spec = (name: string, file: string): string => `import { mountDialogContent } from 'ngx-parley/testing';
import { ${name} } from './${file}';

describe('${name}', () => {
  it('closes with the name on Save', async () => {
    const { element, result } = mountDialogContent(${name}, { inputs: { name: 'Ada' } });
    element.querySelector<HTMLElement>('[data-default]')?.click();
    expect(await result).toEqual({ name: 'Ada' });
  });
});
`;
