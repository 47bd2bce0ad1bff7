// The field that names a download and the C object in it.
import { field, textInput } from "./controls.js";

export interface NameField {
  view: HTMLElement;
  /** Always a C identifier, so it can go into a path and into code as it is. */
  value(): string;
}

export function nameField(usual: string): NameField {
  const input = textInput("name", usual, usual);
  return {
    view: field(["Name in C", "C 语言中的名称"], input),
    value: () => input.value.trim().replace(/\W+/g, "_").replace(/^\d/, "_$&") || usual,
  };
}
