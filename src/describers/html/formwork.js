// Improves each <form data-formwork> that formwork's `html::Form` has rendered. The page works without it.
//
//   data-formwork              hides the fields that don't apply, and works the row buttons without a reload
//   data-formwork="server"     also checks each field when it is left, by Precognition at the form's action
//   data-formwork="/check.js"  or with the function `check` of that module, which may wrap WebAssembly

/** @typedef {{ path: string, code: string, message: string }} Issue */
/** @typedef {(values: FormData, paths: string[], form: HTMLFormElement) => Issue[] | Promise<Issue[]>} Check */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/**
 * A question about one input, from `data-hide-when`. It passes if the input's matching equals `is`.
 * @typedef {{ name: string, is: boolean, blank?: boolean, any?: boolean, values?: string[], others?: string[],
 *   ranges?: [number | null, number | null][] }} Test
 */

/** A request that has this name is never a submission. */
const ROW_BUTTON = "_formwork_row";
const CONTROLS = "input, select, textarea";

/** @param {ParentNode} parent @param {string} selector */
const all = (parent, selector) => /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);
/** @param {ParentNode} parent */
const controlsIn = (parent) => /** @type {Control[]} */ (all(parent, CONTROLS));
/** @param {Element | null} element */
const fieldOf = (element) => /** @type {HTMLElement | null} */ (element?.closest("[data-name]") ?? null);
/** @param {HTMLElement | null | undefined} field */
const nameOf = (field) => field?.dataset.name ?? "";
/** The elements of a field that no field inside it has. @param {HTMLElement} field @param {string} selector */
const own = (field, selector) => all(field, selector).filter((element) => fieldOf(element) === field);
/** @param {string} path @param {string} parent */
const isUnder = (path, parent) => path.startsWith(parent) && /^($|[.[])/.test(path.slice(parent.length));
/** @param {Control} control @returns {control is HTMLInputElement} */
const isBox = (control) => control.type === "checkbox" || control.type === "radio";

/** Sends the form as the browser would, and leaves the page alone.
 * @param {HTMLFormElement} form @param {FormData} values @param {Record<string, string>} headers */
function send(form, values, headers) {
  // An input named `action` or `method` hides the form's property of that name.
  const url = new URL(form.getAttribute("action") || document.URL, document.baseURI);
  const texts = new URLSearchParams([...values].map(([name, value]) => [name, value instanceof File ? value.name : value]));
  if (form.getAttribute("method")?.toLowerCase() !== "post") {
    url.search = texts.toString();
    return fetch(url, { headers });
  }
  const body = form.getAttribute("enctype")?.toLowerCase() === "multipart/form-data" ? values : texts;
  return fetch(url, { method: "POST", headers, body });
}

/** The values of the form, with an empty stand-in for each file but those of `uploaded`.
 * @param {HTMLFormElement} form @param {string} action @param {Set<string>} [uploaded] */
function valuesOf(form, action, uploaded) {
  const values = new FormData();
  for (const [name, value] of new FormData(form)) {
    const isLeftOut = value instanceof File && !uploaded?.has(name);
    values.append(name, isLeftOut ? new File([], value.name, { type: value.type }) : value);
  }
  values.append(ROW_BUTTON, action);
  return values;
}

/** Whether an input matches, or `undefined` if only the server can tell.
 * @param {HTMLFormElement} form @param {FormData} values @param {Test} test */
function matches(form, values, test) {
  const control = controlsIn(form).find(({ name }) => name === test.name);
  if (!control) return undefined;
  // A ticked box comes after its hidden `false`.
  const text = values.getAll(test.name).map((value) => String(value).trim()).findLast(Boolean);
  if (!text) return test.blank;
  if (test.any || test.values?.includes(text)) return true;
  if (test.others) return test.others.includes(text) ? false : undefined;
  if (!test.ranges) return false;
  // In a text input, the locale decides what `1.000` means.
  if (control.type !== "number" && !/^-?\d{1,15}$/.test(text)) return undefined;
  return test.ranges.some(([min, max]) => Number(text) >= (min ?? -Infinity) && Number(text) <= (max ?? Infinity));
}

/** Copies what the user has entered, files and passwords too, which the server can't send back.
 * @param {Control} from @param {Control} to */
function copy(from, to) {
  if (from instanceof HTMLSelectElement && to instanceof HTMLSelectElement) {
    const picked = [...from.selectedOptions].map(({ value }) => value);
    for (const option of to.options) option.selected = picked.includes(option.value);
  } else if (isBox(from) && isBox(to)) to.checked = from.checked;
  else if (from instanceof HTMLInputElement && to instanceof HTMLInputElement && from.files) to.files = from.files;
  else to.value = from.value;
}

/** Writes a field's issues as the server does, and says whether they changed.
 * @param {HTMLElement} field @param {string[]} messages */
function show(field, messages) {
  const [old] = own(field, ".issues");
  const shown = old ? all(old, "li").map((item) => item.textContent) : [];
  if (shown.join("\n") === messages.join("\n")) return false;
  const controls = own(field, CONTROLS).filter((control) => control.getAttribute("type") !== "hidden");
  const id = `${field.id || controls[0]?.id}--issues`;
  old?.remove();
  if (messages.length > 0) {
    const list = Object.assign(document.createElement("ul"), { className: "issues", id });
    list.append(...messages.map((textContent) => Object.assign(document.createElement("li"), { textContent })));
    const [buttons] = own(field, ".row-buttons");
    if (buttons) buttons.before(list);
    else field.append(list);
  }
  for (const element of controls.length > 0 ? controls : [field]) {
    const others = (element.getAttribute("aria-describedby") ?? "").split(" ").filter((other) => other && other !== id);
    set(element, "aria-describedby", [...others, ...(messages.length > 0 ? [id] : [])].join(" "));
    if (element !== field) set(element, "aria-invalid", messages.length > 0 ? "true" : "");
  }
  return true;
}

/** @param {Element} element @param {string} name @param {string} value */
function set(element, name, value) {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

class LiveForm {
  /** The fields that the user has left. All are checked each time, since one may depend on another.
   * @type {Set<string>} */
  visited = new Set();
  /** The names of the inputs that have changed since the latest check was asked for. @type {Set<string>} */
  edited = new Set();
  /** The names of the file inputs whose files the server hasn't checked yet. @type {Set<string>} */
  newFiles = new Set();
  /** What `data-hide-when` last said for each field. @type {WeakMap<HTMLElement, boolean>} */
  isHidden = new WeakMap();
  /** @type {Promise<Check | undefined> | undefined} */
  checker;
  /** Counts the checks, so that an answer to an earlier one is ignored. */
  latestCheck = 0;
  latestRedraw = 0;
  tasks = 0;
  isChangingRows = false;
  /** The row button that the browser is to submit itself, because the script failed to. @type {Element | undefined} */
  fallback;
  /** Resolves when no button of the mouse is down. */
  pointerUp = Promise.resolve();
  /** Tells screen readers about issues that appear in a field which no longer has the focus. */
  announcer = document.createElement("div");

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.mode = form.getAttribute("data-formwork") ?? "";
    this.announcer.setAttribute("aria-live", "polite");
    Object.assign(this.announcer.style, { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" });
    form.append(this.announcer);
    for (const list of all(form, "[data-name] .issues")) this.visited.add(nameOf(fieldOf(list)));

    form.addEventListener("input", (event) => this.onInput(/** @type {Control} */ (event.target)));
    form.addEventListener("change", (event) => this.onChange(/** @type {Control} */ (event.target)));
    form.addEventListener("focusout", (event) => this.onLeave(event));
    form.addEventListener("submit", (event) => this.onSubmit(event));
    form.addEventListener("reset", () => setTimeout(() => this.hide()));
    // An issue that appears between press and release would move the button away from the click.
    form.addEventListener("pointerdown", () => {
      this.pointerUp = new Promise((resolve) => {
        const release = () => setTimeout(resolve);
        for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { once: true });
        // The open list of a select keeps these events to itself.
        setTimeout(resolve, 1000);
      });
    });
    this.hide();
    this.run(async () => {
      this.checker = this.loadChecker();
      // The browser's own bubbles would only repeat a part of the checks, in other words.
      if (await this.checker) form.noValidate = true;
    });
  }

  /** @returns {Promise<Check | undefined>} */
  async loadChecker() {
    if (!this.mode) return undefined;
    if (this.mode === "server") return (values, paths) => this.askServer(values, paths);
    const url = new URL(this.mode, document.baseURI);
    if (url.origin !== location.origin) throw new Error(`formwork: ${url} is not of this page's origin`);
    return (await import(url.href)).check;
  }

  /** Runs a task, and says so in `data-formwork-state`. A failure blames no field.
   * @param {() => Promise<void>} task */
  async run(task) {
    this.tasks++;
    this.form.setAttribute("data-formwork-state", "busy");
    await task().catch((error) => console.warn(error));
    if (--this.tasks === 0) this.form.setAttribute("data-formwork-state", "idle");
  }

  /** @param {Control} control */
  onInput(control) {
    this.edited.add(control.name);
    this.hide();
  }

  /** @param {Control} control */
  onChange(control) {
    if (control.type === "file") this.newFiles.add(control.name);
    if (all(this.form, "[data-dependent]").some((field) => field !== fieldOf(control))) this.run(() => this.redraw());
    // Picking is final. Typing isn't, until the field is left.
    if (isBox(control) || control.type === "file" || control instanceof HTMLSelectElement) {
      this.visited.add(nameOf(fieldOf(control)));
      this.run(() => this.check());
    }
  }

  /** @param {FocusEvent} event */
  onLeave({ target, relatedTarget }) {
    // Switching to another window leaves no field.
    if (this.isChangingRows || document.activeElement === target) return;
    let isLeft = false;
    for (let field = fieldOf(/** @type {Element} */ (target)); field; field = fieldOf(field.parentElement)) {
      // A group is left when the focus is outside it. A row of one input holds its own buttons, and is left with the input.
      if (field.tagName === "FIELDSET" && field.contains(/** @type {Node | null} */ (relatedTarget))) break;
      this.visited.add(nameOf(field));
      isLeft = true;
    }
    if (isLeft) this.run(() => this.check());
  }

  /** @param {SubmitEvent} event */
  onSubmit(event) {
    const button = /** @type {HTMLButtonElement | null} */ (event.submitter);
    if (event.defaultPrevented || (button && button === this.fallback)) return;
    if (button?.name === ROW_BUTTON) {
      event.preventDefault();
      if (!this.isChangingRows) this.run(() => this.press(button));
      return;
    }
    // A date that is half typed is sent as blank, so only the browser knows that it is wrong.
    const unreadable = controlsIn(this.form).find((control) => control.willValidate && control.validity.badInput);
    if (unreadable && !button?.formNoValidate) {
      event.preventDefault();
      unreadable.reportValidity();
    }
  }

  /** Hides and disables the fields that the server wouldn't read. */
  hide() {
    const fields = all(this.form, "[data-hide-when]");
    // Hiding one field may change the condition of another.
    for (let round = 0, hasChanged = true; hasChanged && round < fields.length; round++) {
      hasChanged = false;
      const values = new FormData(this.form);
      for (const field of fields) {
        const alternatives = /** @type {Test[][]} */ (JSON.parse(field.dataset.hideWhen ?? "[]"));
        const hides = alternatives.some((tests) => tests.every((test) => matches(this.form, values, test) === test.is));
        const before = this.isHidden.get(field);
        this.isHidden.set(field, hides);
        // A field that the server has refused stays in sight until its condition changes.
        if (hides === (before ?? false) || (before === undefined && field.querySelector(".issues"))) continue;
        hasChanged = true;
        field.hidden = hides;
        // A style sheet's `display` would win over the attribute.
        field.style.display = hides ? "none" : "";
        for (const inner of [field, ...all(field, "[data-name]")]) {
          this.visited.delete(nameOf(inner));
          show(inner, []);
        }
        for (const control of controlsIn(field)) {
          const isOff = control.closest("[data-hide-when][hidden]") !== null;
          // An input that the page itself has disabled stays so.
          if (control.disabled && !control.hasAttribute("data-hidden")) continue;
          control.disabled = control.toggleAttribute("data-hidden", isOff);
        }
      }
    }
  }

  async check() {
    const turn = ++this.latestCheck;
    const checker = await this.checker?.catch(() => undefined);
    if (!checker || turn !== this.latestCheck) return;
    const isRemote = this.mode === "server";
    const fields = all(this.form, "[data-name]");
    // A file is uploaded for one check only. After that its issues stay until it is changed.
    const isSettled = (/** @type {HTMLElement} */ field) =>
      own(field, "[type=file]").some((input) => /** @type {Control} */ (input).value) && !this.newFiles.has(nameOf(field));
    const checked = fields.filter((field) => this.visited.has(nameOf(field)) && !(isRemote && isSettled(field)));
    if (checked.length === 0) return;

    this.edited.clear();
    const values = isRemote ? valuesOf(this.form, "check", this.newFiles) : new FormData(this.form);
    const issues = await checker(values, checked.map(nameOf), this.form);
    await this.pointerUp;
    if (turn !== this.latestCheck) return;
    this.newFiles.clear();

    // A check that couldn't run says nothing about the input.
    const found = issues.filter(({ code }) => code !== "internal");
    const owners = found.map(({ path }) => fields.findLast((field) => isUnder(path, nameOf(field))));
    const news = [];
    for (const field of checked.filter((field) => !this.edited.has(nameOf(field)) && this.visited.has(nameOf(field)))) {
      const messages = found.filter((_, position) => owners[position] === field).map(({ message }) => message);
      const label = own(field, "legend, label")[0]?.textContent;
      if (show(field, messages) && messages.length > 0) news.push(`${label}: ${messages.join(", ")}`);
    }
    if (news.length > 0) this.announcer.textContent = news.join(". ");
  }

  /** @param {FormData} values @param {string[]} paths @returns {Promise<Issue[]>} */
  async askServer(values, paths) {
    /** @type {Record<string, string>} */
    const headers = { Accept: "application/json", Precognition: "true" };
    // Without this header all fields are checked. It can hold only ASCII, and gives `,` and `*` a meaning.
    const only = paths.join(",");
    if (only.length < 4000 && paths.every((path) => /^[!-)+\--~]+$/.test(path))) headers["Precognition-Validate-Only"] = only;
    const response = await send(this.form, values, headers);
    if (response.headers.get("Precognition") !== "true") {
      if (response.ok || response.status === 422) [this.checker, this.form.noValidate] = [undefined, false];
      throw new Error("formwork: the server didn't answer by Precognition");
    }
    if (response.status === 204) return [];
    if (response.status !== 422) throw new Error(`formwork: the check was answered with ${response.status}`);
    return (await response.json()).issues;
  }

  /** The page as the server draws it for the values of the form. @param {string} action */
  async fetchPage(action) {
    const response = await send(this.form, valuesOf(this.form, action), { Accept: "text/html" });
    return new DOMParser().parseFromString(await response.text(), "text/html");
  }

  /** Replaces the choices that depend on other fields. */
  async redraw() {
    const turn = ++this.latestRedraw;
    const page = await this.fetchPage("redraw");
    if (turn !== this.latestRedraw) return;
    const offered = (/** @type {HTMLElement} */ field) =>
      all(field, "option, [type=radio], [type=checkbox]").map((choice) => `${choice.getAttribute("value")} ${choice.closest("option, label")?.textContent}`).sort().join("\n");
    let hasChanged = false;
    for (const old of all(this.form, "[data-dependent]")) {
      // Its input may have become a fieldset, or the other way round, and either has the field's id.
      const fresh = fieldOf(page.getElementById(old.id || own(old, "[id]")[0]?.id));
      if (!fresh || offered(fresh) === offered(old)) continue;
      const hadFocus = old.contains(document.activeElement);
      this.replace(old, fresh, (name) => name);
      this.visited.delete(nameOf(old));
      if (hadFocus) controlsIn(fresh).find(({ type }) => type !== "hidden")?.focus();
      hasChanged = true;
    }
    // A pick that was dropped may be what yet another field depends on.
    if (hasChanged) await this.redraw();
  }

  /** Has the server apply a row button, and takes the new list from its answer. @param {HTMLButtonElement} button */
  async press(button) {
    const id = button.getAttribute("aria-controls") ?? "";
    this.isChangingRows = true;
    this.latestCheck++;
    try {
      const [old, fresh] = [document.getElementById(id), (await this.fetchPage(button.value)).getElementById(id)];
      if (!old || !fresh) throw new Error("formwork: the answer to a row button lacks the list");
      const rename = renamer(old, button.value);
      this.visited = new Set([...this.visited].filter((name) => name !== nameOf(old)).map(rename));
      this.newFiles = new Set(controlsIn(old).map(({ name }) => rename(name)));
      this.replace(old, fresh, rename);
      // Its links and labels are those of the rows as they were.
      this.form.querySelector(".issue-summary")?.remove();
      const focused = all(fresh, "[autofocus]").find((element) => !element.matches(":disabled"));
      (focused ?? all(fresh, "button:enabled:not([hidden])").at(-1))?.focus();
    } catch (error) {
      this.fallback = button;
      HTMLFormElement.prototype.requestSubmit.call(this.form, button);
      throw error;
    } finally {
      this.isChangingRows = false;
    }
    await this.check();
  }

  /** @param {HTMLElement} old @param {HTMLElement} fresh @param {(name: string) => string} rename */
  replace(old, fresh, rename) {
    const key = (/** @type {Control} */ control, name = control.name) =>
      JSON.stringify([name, control.type, isBox(control) && control.value]);
    const before = new Map(controlsIn(old).map((control) => [key(control, rename(control.name)), control]));
    const wasChangingRows = this.isChangingRows;
    // Removing the element that has the focus is not the user leaving it.
    this.isChangingRows = true;
    old.replaceWith(fresh);
    this.isChangingRows = wasChangingRows;
    for (const control of controlsIn(fresh).filter(({ type }) => type !== "hidden")) {
      const twin = before.get(key(control));
      if (twin) copy(twin, control);
    }
    this.hide();
    fresh.dispatchEvent(new CustomEvent("formwork:replaced", { bubbles: true }));
  }
}

/** What a button makes of the names in its list: moved rows trade theirs, and a removed row has none.
 * @param {HTMLElement} list @param {string} value @returns {(name: string) => string} */
function renamer(list, value) {
  const [action, row] = [value.slice(0, value.indexOf(" ")), value.slice(value.indexOf(" ") + 1)];
  if (action === "remove") return (name) => (isUnder(name, row) ? ROW_BUTTON : name);
  const rows = all(list, "[data-name]").filter((field) => fieldOf(field.parentElement) === list).map(nameOf);
  const other = rows[rows.indexOf(row) + (action === "up" ? -1 : 1)];
  if (action === "add" || other === undefined) return (name) => name;
  return (name) => {
    if (isUnder(name, row)) return other + name.slice(row.length);
    return isUnder(name, other) ? row + name.slice(other.length) : name;
  };
}

/** @type {WeakSet<Element>} */
const known = new WeakSet();

function start() {
  for (const form of document.querySelectorAll("form[data-formwork]")) {
    if (!known.has(form)) new LiveForm(/** @type {HTMLFormElement} */ (form));
    known.add(form);
  }
}

start();
// Libraries such as htmx put forms into the page later.
new MutationObserver(start).observe(document, { childList: true, subtree: true });

export {};
