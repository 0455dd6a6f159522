// Every notebook starts with "%load setup.jsh". docs/notebooks.md describes what this brings.

// The kernels ignore a missing jar in silence.
if (!new java.io.File("../lib/target/sebp-all.jar").isFile()) {
  throw new IllegalStateException("lib/target/sebp-all.jar is missing: run \"mvn package\" or \"python3 run.py lab\" in the project's folder, then restart the kernel");
}
%classpath ../lib/target/sebp-all.jar

import java.nio.file.Path;
import java.util.function.*;
import java.util.stream.*;
import tech.tablesaw.api.Table;
import sebp.distribution.*;
import sebp.model.*;
import sebp.cost.*;
import sebp.policy.*;
import sebp.bound.*;
import sebp.data.*;
import sebp.notebook.*;
import static java.lang.Math.*;
import static sebp.distribution.Distributions.*;
import static sebp.notebook.Assumptions.*;
import static sebp.notebook.Calculus.*;
import static sebp.notebook.Charts.*;
import static sebp.notebook.Claims.*;
import static sebp.notebook.Examples.*;
import static sebp.notebook.Formulas.*;
import static sebp.notebook.Notebook.*;
import static sebp.notebook.Tables.*;

Notebook.install();
