// What every page does. The content policy allows no inline script, so pages ask for it by attributes.
'use strict';

function showNotice(text) {
  const notice = Object.assign(document.createElement('div'), {className: 'notice bad', role: 'alert', textContent: text});
  document.getElementById('notice').replaceChildren(notice);
}

// A refusal goes to the form that caused it, if that has a place for one, and there to the field that it names.
document.addEventListener('htmx:beforeSwap', ({detail}) => {
  if (detail.xhr.getResponseHeader('HX-Retarget') === '#notice') {
    detail.target = detail.requestConfig.elt.closest('form')?.querySelector('.form-notice') ?? detail.target;
  } else if (detail.isError && !detail.xhr.getResponseHeader('Content-Security-Policy')) {
    detail.shouldSwap = false;
    showNotice(`The server answered with status ${detail.xhr.status}. Try again shortly.`);
  } else if (detail.isError && !detail.xhr.getResponseHeader('Content-Type')?.startsWith('text/html')) {
    detail.shouldSwap = false;
    const text = detail.serverResponse;
    showNotice(text.startsWith('{') ? JSON.parse(text).detail : text || `The server answered with status ${detail.xhr.status}.`);
  }
});

document.addEventListener('htmx:afterSwap', ({target}) => {
  if (!target.matches('.form-notice')) return;
  const name = target.querySelector('code')?.textContent;
  const input = name && target.closest('form').querySelector(`.field [name="${CSS.escape(name)}"]`);
  if (input) {
    const field = input.closest('.field');
    const label = field.firstChild.textContent.trim();
    const text = target.textContent.replace(name, label);
    field.append(Object.assign(document.createElement('span'), {className: 'error moved', role: 'alert', textContent: text}));
    target.replaceChildren();
    input.setAttribute('aria-invalid', 'true');
    input.focus();
  }
});

document.addEventListener('htmx:beforeRequest', ({target}) => {
  document.getElementById('notice').replaceChildren();
  const form = target.closest('form');
  form?.querySelector('.form-notice')?.replaceChildren();
  form?.querySelectorAll('.error.moved').forEach(error => {
    error.parentElement.querySelector('[aria-invalid]')?.removeAttribute('aria-invalid');
    error.remove();
  });
});

document.addEventListener('htmx:sendError', () =>
  showNotice('The server cannot be reached, so this page may be out of date. What you typed is still here; try again shortly.'));

// The back button must not bring back a verdict or an approval that no longer holds.
window.addEventListener('pageshow', event => {
  if (event.persisted && !document.querySelector('[data-keeps-input]')) location.reload();
});

document.addEventListener('change', ({target}) => {
  if (target.matches('[data-submits]')) target.form.requestSubmit();
  if (target.matches('[data-units]')) {
    document.cookie = `proofload-units=${target.value}; path=/; max-age=31536000; samesite=lax`;
    // A page that holds unsaved input cancels this, and refreshes its result by itself.
    if (document.dispatchEvent(new Event('units-changed', {cancelable: true}))) location.reload();
  }
});

// "/" goes to the search box, and "j" and "k" through a list's rows.
document.addEventListener('keydown', event => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches('input, textarea, select, [contenteditable]')) return;
  if (event.key === '/') {
    event.preventDefault();
    document.querySelector('input[type=search]')?.focus();
  } else if (event.key === 'j' || event.key === 'k') {
    const rows = [...document.querySelectorAll('a.row-link, summary.row-link')];
    rows[Math.max(0, rows.indexOf(document.activeElement) + (event.key === 'j' ? 1 : -1))]?.focus();
  }
});
