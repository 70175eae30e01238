// The workbench's grids, filters and forms.
"use strict";

(() => {
  function blankCell(cell) {
    const blank = cell.cloneNode(true);
    blank.firstElementChild.value = "";
    return blank;
  }

  function editGrid(table) {
    const form = table.closest("form");
    const body = table.tBodies[0];
    const cellsOf = (row) => [...row.querySelectorAll("td")];
    let current = null;

    const renumber = () => {
      [...body.rows].forEach((row, r) => {
        row.cells[0].textContent = r + 1;
        cellsOf(row).forEach((cell, c) => cell.firstElementChild.setAttribute("aria-label", `Row ${r + 1}, column ${c + 1}`));
      });
      form.dispatchEvent(new Event("input"));
    };
    const actions = {
      "add-row"(row) {
        const added = document.createElement("tr");
        added.append(row.cells[0].cloneNode(true), ...cellsOf(row).map(blankCell));
        row.after(added);
        return added.cells[1];
      },
      "remove-row"(row, column) {
        const next = row.nextElementSibling ?? row.previousElementSibling;
        if (next) row.remove();
        return (next ?? row).cells[column];
      },
      "add-column"(row, column) {
        for (const each of body.rows) each.cells[column].after(blankCell(each.cells[column]));
        return row.cells[column + 1];
      },
      "remove-column"(row, column) {
        if (row.cells.length > 2) for (const each of body.rows) each.cells[column].remove();
        return row.cells[Math.min(column, row.cells.length - 1)];
      },
    };

    table.addEventListener("focusin", (event) => (current = event.target.closest("td")));
    table.addEventListener("keydown", (event) => {
      const row = current.parentElement;
      const next = { ArrowUp: row.previousElementSibling, ArrowDown: row.nextElementSibling, Enter: row.nextElementSibling };
      if (event.key in next) {
        event.preventDefault();
        next[event.key]?.cells[current.cellIndex].firstElementChild.select();
      }
    });
    table.addEventListener("input", (event) => {
      event.target.classList.toggle("wb-touched", event.target.value !== event.target.defaultValue);
    });
    for (const button of form.querySelectorAll("[data-grid]")) {
      button.addEventListener("click", () => {
        const action = button.dataset.grid;
        // Removing needs a chosen cell; adding without one goes to the end.
        const cell = current ?? (action.startsWith("add") ? body.lastElementChild.lastElementChild : null);
        if (!cell) return;
        actions[action](cell.parentElement, cell.cellIndex).firstElementChild.focus();
        renumber();
      });
    }
    form.addEventListener("htmx:configRequest", ({ detail }) => {
      // A text field drops the line breaks of a cell, so one that was not touched keeps its own.
      const text = (input) => (input.classList.contains("wb-touched") || !input.value ? input.value : input.defaultValue);
      const rows = [...body.rows].map((row) => cellsOf(row).map((cell) => text(cell.firstElementChild)));
      detail.parameters.cells = JSON.stringify(rows);
      detail.parameters.line = current ? current.parentElement.sectionRowIndex + 1 : 0;
    });
    document.addEventListener("htmx:afterSwap", ({ target }) => {
      for (const fault of target.querySelectorAll("[data-fault-line]")) {
        body.rows[fault.dataset.faultLine - 1]?.classList.add("wb-faulty");
      }
    });
    body.rows[table.dataset.line - 1]?.cells[1].firstElementChild.focus();
  }

  function guardEdits(form) {
    let unsaved = false;
    form.addEventListener("input", () => {
      unsaved = true;
      form.querySelector("[data-save-state]").textContent = "Not saved";
    });
    form.addEventListener("htmx:beforeOnLoad", ({ detail }) => (unsaved &&= detail.xhr.status !== 204));
    window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
    document.addEventListener("keydown", (event) => {
      if ((event.ctrlKey || event.metaKey) && event.key === "s") {
        event.preventDefault();
        form.requestSubmit();
      }
    });
  }

  function filter(input) {
    const scope = document.getElementById(input.dataset.filter);
    const groups = [...scope.querySelectorAll("[data-group]")];
    const wasOpen = groups.map((group) => group.open);
    input.addEventListener("input", () => {
      const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
      groups.forEach((group, index) => {
        const items = [...group.querySelectorAll("[data-item]")];
        for (const item of items) {
          const text = (group.dataset.group + " " + item.textContent).toLowerCase();
          item.hidden = !words.every((word) => text.includes(word));
        }
        group.hidden = words.length > 0 && items.every((item) => item.hidden);
        group.open = words.length > 0 || wasOpen[index];
      });
    });
  }

  document.querySelectorAll("table.wb-cells[data-editable]").forEach(editGrid);
  document.querySelectorAll("form[data-edits]").forEach(guardEdits);
  document.querySelectorAll("input[data-filter]").forEach(filter);
})();
