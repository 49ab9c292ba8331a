import { start } from './shell';

void start(() => () => () => undefined);
