import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { configure } from './app/config';

void bootstrapApplication(App, configure());
