import { provideRouter } from '@angular/router';
import { start } from './shell';

void start(() => () => () => undefined, [provideRouter([{ path: '**', children: [] }])]);
