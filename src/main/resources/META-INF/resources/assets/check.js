// The pages where a design is worked on: a file in the editor, or a kind's form.
'use strict';
(() => {
  const form = document.getElementById('design');
  if (!form) return;
  const result = document.getElementById('result');
  const picker = form.querySelector('input[type=file]');
  const editor = form.querySelector('textarea');
  const MOST_EDITED_BYTES = 256 * 1024;
  const check = () => document.getElementById('check').click();

  // A result must never seem to belong to input that it did not see, even if that was typed while it was on its way.
  let edits = 0;
  let editsSent = 0;
  function edited() {
    edits++;
    result.classList.add('stale');
  }
  form.addEventListener('input', ({target}) => {
    if (target.name !== 'reference') edited();
  });
  form.addEventListener('htmx:beforeRequest', ({target}) => {
    if (target.name === 'add' || target.name === 'remove') edited();
    editsSent = edits;
  });
  result.addEventListener('htmx:afterSwap', () => {
    result.classList.toggle('stale', edits !== editsSent);
    if (editor) linkLines(); else placeErrors();
  });

  form.addEventListener('submit', event => event.preventDefault());
  form.addEventListener('keydown', event => {
    const inField = event.target.matches('input:not([type=file]), select');
    if (event.key === 'Enter' && (inField || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      check();
    }
  });
  document.addEventListener('units-changed', event => {
    event.preventDefault();
    if (result.querySelector('.outcome')) check();
  });

  function linkLines() {
    if (editor.hidden) return;
    for (const error of result.querySelectorAll('[data-line]:not([data-line="0"])')) {
      const place = error.querySelector('.place');
      const button = Object.assign(document.createElement('button'), {className: 'link', textContent: place.textContent});
      button.addEventListener('click', () => selectLine(Number(error.dataset.line)));
      place.replaceChildren(button);
    }
  }

  function selectLine(number) {
    const lines = editor.value.split('\n');
    const start = lines.slice(0, number - 1).reduce((length, line) => length + line.length + 1, 0);
    editor.focus();
    editor.setSelectionRange(start, start + (lines[number - 1] ?? '').length);
    editor.scrollTop = (number - 4) * parseFloat(getComputedStyle(editor).lineHeight);
  }

  // Each error goes to its field or, if the form has none of that name, to the nearest block around it.
  function placeErrors() {
    form.querySelectorAll('.error.placed').forEach(error => error.remove());
    form.querySelectorAll('[aria-invalid]').forEach(input => input.removeAttribute('aria-invalid'));
    for (const error of result.querySelectorAll('.errors [data-path]')) {
      const steps = error.dataset.path.split('.');
      let place = null;
      for (; steps.length > 0 && !place; steps.pop()) place = form.querySelector(`[data-path="${CSS.escape(steps.join('.'))}"]`);
      if (!place) continue;
      const message = error.querySelector('.message').cloneNode(true);
      message.className = 'error placed';
      if (place.matches('.entry, .field')) {
        place.append(message);
        place.querySelector('input, select').setAttribute('aria-invalid', 'true');
      } else {
        place.prepend(message);
      }
      for (let fold = place.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
    }
    form.querySelector('[aria-invalid]')?.focus();
  }

  function foldBlocks() {
    for (const box of form.querySelectorAll('[data-includes]')) {
      const inner = box.closest('fieldset').querySelector('.inner');
      inner.hidden = inner.disabled = !box.checked;
    }
  }
  form.addEventListener('change', foldBlocks);
  form.addEventListener('htmx:afterSwap', foldBlocks);
  foldBlocks();

  // A short text file goes into the editor. Anything else is sent as it is, for the server to decode.
  async function textOf(file) {
    if (file.size > MOST_EDITED_BYTES) return null;
    try {
      const text = new TextDecoder('utf-8', {fatal: true}).decode(await file.arrayBuffer());
      return text.includes('\0') ? null : text;
    } catch {
      return null;
    }
  }

  async function take(file) {
    const text = await textOf(file);
    const chosen = new DataTransfer();
    if (text === null) chosen.items.add(file);
    picker.files = chosen.files;
    editor.value = text ?? '';
    editor.hidden = text === null;
    form.elements.name.value = file.name;
    document.getElementById('file-name').textContent = file.name;
    document.getElementById('welcome')?.remove();
    edited();
    result.replaceChildren();
    if (file.size > form.dataset.maxMib * 1024 * 1024) {
      picker.value = '';
      showNotice(`${file.name} is over ${form.dataset.maxMib} MiB. Split it, or have the server started with a higher --max-body.`);
    } else if (file.size <= MOST_EDITED_BYTES) {
      check();
    } else {
      const advice = 'This file is large. Submit it to follow its progress and go through every result, or press Check to see only the worst.';
      result.append(Object.assign(document.createElement('p'), {className: 'notice', textContent: advice}));
    }
  }

  if (picker) {
    picker.addEventListener('change', () => picker.files[0] && take(picker.files[0]));
    document.addEventListener('dragover', event => event.dataTransfer.types.includes('Files') && event.preventDefault());
    document.addEventListener('drop', event => {
      const files = event.dataTransfer.files;
      if (files.length > 0) event.preventDefault();
      if (files.length === 1) take(files[0]);
      if (files.length > 1) showNotice('Drop one file at a time. A file may hold many designs.');
    });
    for (const button of document.querySelectorAll('[data-example]')) {
      button.addEventListener('click', async () => {
        const answer = await fetch('/examples/' + encodeURIComponent(button.dataset.example)).catch(() => null);
        if (!answer?.ok) return showNotice('The example could not be fetched. Reload the page and try again.');
        scrollTo(0, 0);
        return take(new File([await answer.blob()], button.dataset.example));
      });
    }
  }
})();
