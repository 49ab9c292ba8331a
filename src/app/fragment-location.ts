import { Location, LocationStrategy } from '@angular/common';
import { inject, Injectable } from '@angular/core';

/** Angular takes `page#heading` for `page`, so a link from the one to the other would replace the history's entry. */
@Injectable()
export class FragmentLocation extends Location {
  constructor() {
    super(inject(LocationStrategy));
  }

  override isCurrentPathEqualTo(path: string, query = ''): boolean {
    return this.path(true) === this.normalize(path + Location.normalizeQueryParams(query));
  }
}
