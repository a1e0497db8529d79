import { createContext } from "preact";

/** True inside a report, which has no server behind it and may be read on paper. */
export const IsPrinted = createContext(false);
