// Recomputes the paper's tables and figure. docs/paper.md explains each difference.
import { printDense } from "./dense.js";
import { printFigure, printTables } from "./tables.js";

printTables();
printFigure();
printDense();
