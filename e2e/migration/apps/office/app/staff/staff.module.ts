import { NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';
import { MaterialModule } from '../material.module';
import { PersonComponent, Roster, SignOffComponent, StaffComponent } from './staff';

@NgModule({
  declarations: [StaffComponent, PersonComponent, SignOffComponent],
  imports: [MaterialModule, RouterModule.forChild([{ path: '', component: StaffComponent }])],
  providers: [Roster],
})
export class StaffModule {}
