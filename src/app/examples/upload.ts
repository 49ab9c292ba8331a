import { HttpEventType } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { DialogService } from 'ngx-parley';
import { endWith, interval, map, take } from 'rxjs';

@Component({
  selector: 'demo-upload',
  template: `
    <p class="buttons">
      <button (click)="uploadPhotos()">Upload photos</button>
      <button (click)="uploadVideo()">Upload a video</button>
    </p>
    <output>{{ status() }}</output>
  `,
  styles: `
    .buttons {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
  `,
})
export class Upload {
  readonly #dialogs = inject(DialogService);
  protected readonly status = signal('');

  protected async uploadPhotos(): Promise<void> {
    this.status.set('');
    const progress = this.#dialogs.progress({
      title: 'Uploading photos',
      max: 10,
      cancellable: true,
    });
    for (let done = 0; done < 10 && !progress.abortSignal.aborted; done++) {
      progress.update({ value: done, message: `${done} of 10 photos` });
      await new Promise((resolve) => setTimeout(resolve, 300));
    }
    progress.close();
    this.status.set(
      progress.abortSignal.aborted
        ? 'Upload cancelled.'
        : 'All photos are uploaded.',
    );
  }

  protected uploadVideo(): void {
    // Stands for http.post(url, file, { observe: 'events', reportProgress: true }).
    // Only XHR reports an upload: on Angular 22, use provideHttpClient(withXhr()).
    const events = interval(50).pipe(
      take(41),
      map((loaded) => ({ type: HttpEventType.UploadProgress, loaded, total: 40 })),
      endWith({ type: HttpEventType.Response }),
    );
    this.status.set('');
    events
      .pipe(
        this.#dialogs.withProgress({ title: 'Uploading video', cancellable: true }),
      )
      .subscribe({
        complete: () => this.status.set('The video is uploaded.'),
        error: ({ name }: Error) =>
          this.status.set(
            name === 'AbortError' ? 'Upload cancelled.' : 'The upload failed.',
          ),
      });
  }
}
