/** The packages that every program loads. They are released together, and share short names for their own properties. */
export const ENGINE_PACKAGES: readonly string[] = ["buffer", "unicode", "font", "otl-tables", "core"];
