import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { Shop } from './app/shop';

@Component({ template: '' })
class Blank {}

void bootstrapApplication(Shop, { providers: [provideRouter([{ path: '**', component: Blank }])] });
