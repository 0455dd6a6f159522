"""The shaded jar itself, from which the unreached classes of fastutil and ICU are left out."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path

from publish import toolchain

TABLESAW = r"""
import static tech.tablesaw.aggregate.AggregateFunctions.*;
import tech.tablesaw.api.*;
import java.nio.file.*;
var csv = "day,room,name,minutes,late,start\n2026-01-05,1,Hüfte,90.5,true,08:00\n"
    + "2026-01-05,2,Knie,60,false,08:30\n2026-01-06,1,Knie,,true,09:00\n"
    + "2026-01-06,2,Hüfte,120,true,07:45\n";
// Reading a file detects its encoding, which is what ICU is there for.
Files.write(Path.of("log.csv"), csv.getBytes("ISO-8859-1"));
var t = Table.read().csv("log.csv");
var minutes = t.doubleColumn("minutes");
var wings = Table.create(IntColumn.create("room", 1, 2), StringColumn.create("wing", "A", "B"));
t.write().csv("out.csv");
System.out.println(List.of(
    t.stringColumn("name").countUnique(),
    t.where(minutes.isGreaterThan(80)).rowCount(),
    t.sortDescendingOn("room", "start").getString(0, "name"),
    t.summarize("minutes", median, stdDev).by("room").columnCount(),
    t.joinOn("room").inner(wings).getString(0, "wing"),
    t.xTabCounts("room", "name").rowCount(),
    t.pivot("day", "room", "minutes", sum).columnCount(),
    t.dropRowsWithMissingValues().append(t).dropDuplicateRows().rowCount(),
    minutes.rolling(2).mean().get(1),
    minutes.removeMissing().cumSum().max(),
    t.booleanColumn("late").countTrue(),
    t.dateColumn("day").dayOfWeek().get(0),
    t.timeColumn("start").min(),
    t.splitOn("day").size(),
    t.selectColumns("minutes").transpose().rowCount(),
    t.melt(List.of("name"), List.of(minutes), false).rowCount(),
    t.summary().columnCount(),
    t.sampleN(2).rowCount(),
    Table.read().csv("out.csv").shape().contains("4 rows")));
"""


def jshell(script: str, folder: Path) -> str:
    shutil.copy(toolchain.JAR, folder)
    program = Path(toolchain.java()[0]).resolve().with_name("jshell")
    options = [f"-J-Duser.home={folder}", "-J-Dfile.encoding=UTF-8", "--class-path", "sebp-all.jar"]
    done = subprocess.run(
        [program, *options, "-"], cwd=folder, input=script, capture_output=True, encoding="utf-8"
    )
    return done.stdout or done.stderr


def test_the_jar_is_small_and_keeps_the_libraries_that_cells_call() -> None:
    assert toolchain.JAR.stat().st_size < 25_000_000
    with zipfile.ZipFile(toolchain.JAR) as jar:
        names = set(jar.namelist())
        code = b" ".join(jar.read(name) for name in names if name.endswith(".class"))
    # The library calls none of these.
    assert names >= {
        "tech/tablesaw/analytic/AnalyticQuery.class",
        "org/knowm/xchart/RadarChart.class",
        "org/apache/commons/math3/ode/nonstiff/DormandPrince853Integrator.class",
        "org/apache/commons/statistics/distribution/NakagamiDistribution.class",
        "org/apache/commons/rng/sampling/shape/TetrahedronSampler.class",
        "org/apache/commons/numbers/gamma/Trigamma.class",
        "org/apache/commons/codec/binary/Base32.class",
        "org/apache/commons/compress/archivers/tar/TarFile.class",
        "org/apache/commons/io/FileUtils.class",
        "org/apache/commons/lang3/math/Fraction.class",
    }
    named = re.findall(rb"L(it/unimi/dsi/[\w/$]+|com/ibm/icu/[\w/$]+);", code)
    assert named
    assert not {f"{name.decode()}.class" for name in named} - names


def test_tablesaw_works_from_the_jar(tmp_path: Path) -> None:
    assert jshell(TABLESAW.replace("\n    ", " "), tmp_path).strip() == (
        "[2, 2, Knie, 3, A, 3, 3, 4, 75.25, 270.5, 3, MONDAY, 07:45, 2, 1, 4, 7, 2, true]"
    )


def test_the_jar_alone_works_in_jshell(tmp_path: Path) -> None:
    script = """
        import sebp.bound.*;
        import sebp.notebook.*;
        Notebook.show(Guarantees.lognormal(0.25).ratio());
        Notebook.save(Charts.plot(d -> Guarantees.lognormal(d).ratio(), 0, 1), "ratio.svg");
    """
    assert jshell(script, tmp_path).startswith("1.233")
    assert (tmp_path / "ratio.svg").read_text("utf-8").startswith("<svg")
