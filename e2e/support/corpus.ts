const LONG =
  'A long text that goes on for more than one line, as the details of an order or a note often do. '.repeat(
    2,
  );
const PIXEL =
  'data:image/svg+xml,<svg xmlns=%22http://www.w3.org/2000/svg%22 width=%22900%22 height=%2260%22/>';

/** Ordinary content, as templates. */
export const CORPUS = {
  prose: `<h3>Terms</h3><p>${LONG}</p><ul><li>One</li><li>${LONG}</li></ul><blockquote>Quoted <a href="#">link</a></blockquote><hr>`,
  'a flex row': `<div style="display: flex"><b>Status</b><span>${LONG}</span><button>Change</button></div>`,
  'a grid': `<dl style="display: grid; grid-template-columns: auto 1fr"><dt>Reference</dt><dd>${LONG}</dd><dt>Total</dt><dd>12.00</dd></dl>`,
  'a table': `<table><tr><th>Quantity</th><th>Description</th></tr><tr><td>1200</td><td>${LONG}</td></tr></table>`,
  'a form': `<form><label>Name <input></label> <select><option>One</option></select><fieldset><legend>More</legend><textarea></textarea></fieldset><button>Save</button> <button>Cancel</button></form>`,
  images: `<img alt="" src="${PIXEL}" width="900" height="60" style="max-width: 100%"><img alt="" src="${PIXEL}" width="90" height="60" style="float: left"><p>${LONG}</p>`,
  code: `<pre style="overflow: auto">${'const wide = 1; '.repeat(9)}</pre><div style="display: flex"><b>Token</b><code>${'unbroken'.repeat(12)}</code></div>`,
  'a form around a section': `<form><h3 style="margin-top: 0">Edit</h3><div dialogContent><p>${LONG}</p></div><div><button>Save</button> <button>Cancel</button></div></form>`,
  'a row around a section': `<div style="display: flex; gap: 8px"><nav><a href="#">General</a></nav><div dialogContent style="flex: 1"><p>${LONG}</p></div></div>`,
  Material: `<mat-form-field appearance="outline"><mat-label>Name</mat-label><input matInput value="Ada"></mat-form-field>
    <div style="display: flex"><mat-checkbox>Remember</mat-checkbox><span>${LONG}</span><button matButton="filled">Continue</button></div>
    <mat-tab-group><mat-tab label="General">One</mat-tab><mat-tab label="Advanced">Two</mat-tab></mat-tab-group>`,
  Bootstrap: `<div class="input-group"><span class="input-group-text">Amount</span><input class="form-control"></div>
    <div class="alert alert-info d-flex"><span class="badge">New</span><span>${LONG}</span><button class="btn btn-primary">Continue</button></div>
    <div class="row"><div class="col-auto">Reference</div><div class="col">${LONG}</div></div>`,
};
