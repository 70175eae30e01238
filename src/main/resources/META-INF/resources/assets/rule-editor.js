// The workbench's text editor, and the highlighting of rule text that is only shown.
"use strict";

ace.config.set("useStrictCSP", true);

ace.define("ace/mode/proofload", ["require", "exports"], (require, exports) => {
  const { Mode } = require("ace/mode/text");
  const { TextHighlightRules } = require("ace/mode/text_highlight_rules");
  const number = { token: "constant.numeric", regex: /\b\d+(?:[./]\d+)?(?:e[-+]?\d+)?\b/ };

  // Most strings are formulas, so their numbers stand out too: those are what a standards engineer changes.
  function Rules() {
    this.$rules = {
      start: [
        { token: "comment", regex: /\/\/.*$/ },
        { token: "comment", regex: /\/\*/, next: "comment" },
        { token: "string", regex: /"[a-z0-9-]+\/[^"]*"/ },
        { token: "string", regex: /"(?=[^"]*[=<>])/, next: "formula" },
        { token: "string", regex: /"(?:[^"\\]|\\.)*"/ },
        { token: "meta.annotation", regex: /@\w+/ },
        { token: "keyword", regex: /\b(?:rule|when|then|end|not|exists|accumulate|in|null|true|false)\b/ },
        { token: "support.function", regex: /\bcheck\.\w+/ },
        { token: "support.type", regex: /\b[A-Z]\w+(?=\s*\()/ },
        { token: "text", regex: /[A-Za-z_$]\w*/ },
        number,
      ],
      formula: [
        { token: "string", regex: /"|$/, next: "start" },
        { token: "string", regex: /\\.|'[^'"]*'|[A-Za-z_]\w*/ },
        number,
        { defaultToken: "string" },
      ],
      comment: [{ token: "comment", regex: /\*\//, next: "start" }, { defaultToken: "comment" }],
    };
  }
  Rules.prototype = Object.create(TextHighlightRules.prototype);

  exports.Mode = function () {
    this.HighlightRules = Rules;
    this.$behaviour = this.$defaultBehaviour;
    this.lineCommentStart = "//";
  };
  exports.Mode.prototype = Object.create(Mode.prototype);
});

function ruleMode() {
  return new (ace.require("ace/mode/proofload").Mode)();
}

function highlight(block) {
  const tokenizer = ruleMode().getTokenizer();
  const lines = block.textContent.split("\n");
  let state = "start";
  block.replaceChildren();
  for (const line of lines) {
    const parsed = tokenizer.getLineTokens(line, state);
    state = parsed.state;
    for (const token of parsed.tokens) {
      const span = document.createElement("span");
      span.className = token.type.replace(/^|\./g, " ace_");
      span.textContent = token.value;
      block.append(span);
    }
    block.append("\n");
  }
}

/** Offers the names that the panel of facts lists. */
const completer = {
  getCompletions(editor, session, position, prefix, answer) {
    const names = [...document.querySelectorAll("[data-insert]")].map((name) => name.dataset);
    answer(null, names.map(({ insert, sort, about }) => ({ value: insert, meta: sort, docText: about })));
  },
};

function edit(textarea) {
  const { language, line } = textarea.dataset;
  const holder = document.createElement("div");
  holder.className = "wb-editor";
  textarea.hidden = true;
  textarea.after(holder);
  const editor = ace.edit(holder, {
    value: textarea.value,
    mode: language === "rules" ? ruleMode() : "ace/mode/" + language,
    readOnly: textarea.readOnly,
    useWorker: false,
    showPrintMargin: false,
    showFoldWidgets: false,
    wrap: true,
    tabSize: language === "rules" ? 4 : 2,
    enableKeyboardAccessibility: true,
    enableBasicAutocompletion: language === "rules" && [completer],
  });
  editor.textInput.getElement().setAttribute("aria-label", textarea.getAttribute("aria-label"));
  editor.on("change", () => {
    textarea.value = editor.getValue();
    textarea.dispatchEvent(new Event("input", { bubbles: true }));
  });

  const { Range } = ace.require("ace/range");
  const goTo = (number) => {
    editor.resize(true);
    editor.gotoLine(number, 0);
    editor.scrollToLine(number - 1, true);
    editor.focus();
  };
  if (Number(line)) goTo(Number(line));

  // The examination arrives after the page, and lists this file's mistakes with their lines.
  document.addEventListener("htmx:afterSwap", ({ target }) => {
    const faults = [...target.querySelectorAll("[data-fault-line]")].filter((item) => item.dataset.faultLine > 0);
    if (faults.length === 0) return;
    const rowOf = (item) => item.dataset.faultLine - 1;
    editor.session.setAnnotations(faults.map((item) => ({ row: rowOf(item), text: item.dataset.faultText, type: "error" })));
    for (const item of faults) {
      editor.session.addMarker(new Range(rowOf(item), 0, rowOf(item), Infinity), "wb-fault-line", "fullLine");
      item.addEventListener("click", (event) => {
        event.preventDefault();
        goTo(rowOf(item) + 1);
      });
    }
  });
  textarea.form?.addEventListener("htmx:configRequest", ({ detail }) => {
    detail.parameters.line = editor.getCursorPosition().row + 1;
  });
  document.addEventListener("click", (event) => {
    const field = event.target.closest("[data-insert]");
    if (field && !textarea.readOnly) {
      editor.insert(field.dataset.insert);
      editor.focus();
    }
  });
}

document.querySelectorAll("pre[data-rule-text]").forEach(highlight);
document.querySelectorAll("textarea[data-language]").forEach(edit);
