/** One thing that `dial doctor` looked at. All but "ok" come with the fix. */
export interface Diagnosis {
  area: "machines" | "workflow" | "token" | "state" | "model";
  result: "ok" | "warning" | "failure";
  message: string;
}
