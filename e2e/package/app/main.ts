// One build that starts in the way that the page's query string names.
import { Component, NgModule, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication, BrowserModule, platformBrowser } from '@angular/platform-browser';
import { provideRouter, RouterModule } from '@angular/router';
import { DialogModule } from 'ngx-parley';
import { App, Page, routes, ShadowApp } from './app/app';
import { appConfig } from './app/app.config';

@Component({
  selector: 'app-root[module]',
  // eslint-disable-next-line @angular-eslint/prefer-standalone
  standalone: false,
  template: `<app-page /> <button [dialogTrigger]="about">About</button>
    <ng-template #about><h2 dialogTitle>From a module</h2></ng-template>`,
})
class ModuleRoot {}

@NgModule({
  declarations: [ModuleRoot],
  imports: [BrowserModule, DialogModule, Page, RouterModule.forRoot(routes)],
  bootstrap: [ModuleRoot],
})
class AppModule {}

const mode = location.search.slice(1);
const providers = [provideRouter(routes)];
document.querySelector('app-root')?.toggleAttribute(mode || 'zoneless');

if (mode === 'hydration') void bootstrapApplication(App, appConfig);
else if (mode === 'module') void platformBrowser().bootstrapModule(AppModule);
else if (mode === 'shadow') void bootstrapApplication(ShadowApp, { providers });
else if (mode !== 'zone') void bootstrapApplication(App, { providers });
else {
  void import('zone.js' as string).then(() =>
    bootstrapApplication(App, { providers: [providers, provideZoneChangeDetection()] }),
  );
}
