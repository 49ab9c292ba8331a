import { NgSelectModule } from '@ng-select/ng-select';
import theme from '@ng-select/ng-select/themes/default.theme.css';
import type { Library } from '../library';

export default { styles: [theme], imports: [NgSelectModule] } satisfies Library;
