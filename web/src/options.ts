import { find } from "./dom.js";
import type { Options } from "./messages.js";

export const NO_OPTIONS: Options = {
  field: "",
  prime: "",
  set: "",
  topDegree: "",
  as: "",
  gr: false,
  full: false,
  lookup: false,
};

/** The form of options, which stays folded away until it is wanted or holds something. */
export class OptionsForm {
  private readonly form = find("#options");
  private readonly toggle = find("#toggle");

  constructor(onChange: () => void) {
    this.form.oninput = onChange;
    this.toggle.onclick = () => this.unfold(this.toggle.ariaExpanded !== "true");
  }

  get value(): Options {
    const [field, prime, set, topDegree, as] = ["field", "prime", "set", "topDegree", "as"].map(
      (name) => this.control(name).value,
    );
    const [gr, full, lookup] = ["gr", "full", "lookup"].map((name) => this.control(name).checked);
    return { field, prime, set, topDegree, as, gr, full, lookup };
  }

  set value(options: Options) {
    for (const [name, setting] of Object.entries<string | boolean>({ ...options })) {
      if (typeof setting === "string") this.control(name).value = setting;
      else this.control(name).checked = setting;
    }
    this.unfold(Object.values(options).some(Boolean));
  }

  private control(name: string): HTMLInputElement {
    return find(`[name=${name}]`, this.form);
  }

  private unfold(open: boolean): void {
    this.form.hidden = !open;
    this.toggle.ariaExpanded = String(open);
  }
}
