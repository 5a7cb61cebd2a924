"""Submits the Spark job, and compares its results with the command's.

Needs the jars of `mvn -Pspark package`. One job runs in local mode, on Java 25 if there is one, and
two on a pair of executor JVMs, each of which must load its parser once. All is on loopback.
"""

import gzip
import json
import os
import re
import shutil
import signal
import subprocess
import time
import zipfile
from pathlib import Path

import pytest
from commands import DATA, ERG, JAVA, MODELS, ROOT, assert_same_lines, cuteforce, run

JAR = ROOT / "pipelines/spark/target/cuteforce-spark.jar"
JDK = Path(shutil.which(JAVA)).resolve().parent.parent
NEWER_JDK = next(Path("/usr/lib/jvm").glob("*-25-*"), JDK)
# Two executors, with two cores and 1 GB each.
CLUSTER = "local-cluster[2,2,1024]"
ALL_EXECUTORS_WORK = [
    "--conf=spark.cores.max=4",
    "--conf=spark.scheduler.minRegisteredResourcesRatio=1",
    "--conf=spark.scheduler.maxRegisteredResourcesWaitingTime=300s",
    "--conf=spark.locality.wait=0",
]
LOOPBACK = {"0100007F", "0000000000000000FFFF00000100007F"}
SECONDS = 600


@pytest.fixture
def spark(tmp_path):
    """Lays Maven's jars out as Spark's launcher expects them, and returns its environment."""
    Path("spark/jars").mkdir(parents=True)
    Path("spark/RELEASE").touch()
    for jar in map(Path, JAR.with_name("spark.classpath").read_text().split(os.pathsep)):
        Path("spark/jars", jar.name).symlink_to(jar)
    # With this file for its only source of names, a JVM asks no name server.
    Path("hosts").write_text(f"127.0.0.1 localhost {os.uname().nodename}\n")
    Path("tmp").mkdir()
    return os.environ | {
        "LC_ALL": "C.UTF-8",
        "SPARK_HOME": str(tmp_path / "spark"),
        "SPARK_SCALA_VERSION": "2.13",
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "127.0.0.1",
        "JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
        f" -Djdk.net.hosts.file={tmp_path}/hosts -Djava.io.tmpdir={tmp_path}/tmp",
    }


@pytest.fixture
def prose():
    corpus = gzip.decompress((DATA / "ewt/dev.conllu.gz").read_bytes()).decode()
    return re.findall(r"(?m)^# text = (.*)", corpus)


def addresses(session):
    """Returns both ends of each socket that a session's processes have open."""
    sockets = set()
    for process in Path("/proc").glob("[0-9]*"):
        try:
            if os.getsid(int(process.name)) == session:
                sockets.update(os.readlink(fd) for fd in (process / "fd").iterdir())
        except OSError:
            continue
    found = set()
    for table in Path("/proc/net").glob("[tu][cd]p*"):
        for row in map(str.split, table.read_text().splitlines()[1:]):
            if f"socket:[{row[9]}]" in sockets:
                # An end without a port is not in use.
                found.update(end.split(":")[0] for end in row[1:3] if not end.endswith(":0000"))
    return found


def submit(spark, jdk, master, *job):
    """Does what bin/spark-submit does: the launcher prints a command, which is then run."""
    env = spark | {"JAVA_HOME": str(jdk)}
    launcher = [jdk / "bin/java", "-cp", "spark/jars/*", "org.apache.spark.launcher.Main"]
    launcher += ["org.apache.spark.deploy.SparkSubmit", "--master", master]
    launcher += ["--conf=spark.ui.enabled=false", *ALL_EXECUTORS_WORK * (master == CLUSTER)]
    words = run(*launcher, JAR, *job, env=env).split("\0\n", 1)[1].split("\0")[:-1]
    shutil.rmtree("spark/work", ignore_errors=True)
    seen, deadline = set(), time.monotonic() + SECONDS
    with open("driver.log", "w") as log:
        driver = subprocess.Popen(words, env=env, stdout=log, stderr=log, start_new_session=True)
    try:
        while driver.poll() is None and time.monotonic() < deadline:
            seen |= addresses(driver.pid)
            time.sleep(1)
    finally:
        if driver.poll() is None:
            os.killpg(driver.pid, signal.SIGKILL)
    log = Path("driver.log").read_text()
    print(log[-8000:])
    # Each job has one bad input.
    assert driver.wait() == 1
    assert re.search("cuteforce: sentences parsed", log)
    assert seen and seen <= LOOPBACK
    if master == CLUSTER:
        logs = [path.read_text() for path in Path("spark/work").glob("*/*/stderr")]
        [one], [other] = (re.findall(r"Loaded the parser in process (\d+)", log) for log in logs)
        assert one != other


def read(folder):
    parts = Path(folder).glob("part-*")
    return [json.loads(line) for part in parts for line in part.read_bytes().splitlines()]


def joined(sentences):
    return "".join(sentence["parse"] + "\n" for sentence in sentences)


def test_tables_go_through_parquet_with_both_parsers_and_keep_every_row(spark, prose):
    texts = [" ".join(prose[i : i + 5]) for i in range(0, 1000, 5)]
    files = [Path(f"{i}.txt") for i in range(len(texts))]
    for file, text in zip(files, texts, strict=True):
        file.write_text(text)
    records = [json.dumps({"id": i, "text": text}) for i, text in enumerate(texts)]
    Path("in.jsonl").write_text("\n".join([*records, "{cut off"]))
    Path("own.atn").write_text("version 1\nblock Coordinate NP\n  +1 any-name if name\n")
    Path("own.strategy").write_text("version 1\ninsertion sort-all\narc 4\nitems-left 2\n")
    hpsg = ["--format", "udx"]
    overlay = ["--parser", "overlay", "--networks", "own.atn", "--strategy", "own.strategy"]
    overlay += ["--work-limit", "3000", "--format", "json", "--nbest", "2"]
    submit(spark, NEWER_JDK, "local[2]", *hpsg, "in.jsonl", "table")
    submit(spark, JDK, CLUSTER, *overlay, "--result-column", "overlay", "table", "table.jsonl")
    *rows, bad = sorted(read("table.jsonl"), key=lambda row: row["cuteforce"]["row"])
    assert [(row["id"], row["text"]) for row in rows] == list(enumerate(texts))
    assert bad["cuteforce"]["raw"] == "{cut off"
    assert "is null" in bad["overlay"]["error"]
    for column, options in ("cuteforce", hpsg), ("overlay", overlay):
        found = joined(sentence for row in rows for sentence in row[column]["sentences"])
        assert_same_lines(found, cuteforce("parse", *options, *files))


def test_text_in_any_encoding_is_unified_as_by_the_command(spark, prose):
    Path("texts").mkdir()
    # The first file is long enough to give each of the four cores a batch.
    for encoding, count in ("utf-8", 400), ("utf-8-sig", 20), ("utf-16", 20), ("cp1252", 20):
        text = "\r\n".join(["The café isn\u2019t open.", "", *prose[:count]])
        Path(f"texts/{encoding}.txt").write_bytes(text.encode(encoding, "replace"))
    Path("texts/cafe.html").write_text("<h1>News</h1><p>The <b>caf&eacute;</b> opened.")
    Path("texts/zeros.txt").write_bytes(bytes(100))
    # The model is sent along, and the grammar is in the cache once the command has run.
    options = ["--model", MODELS / "fast.model", "--grammar", ERG, "--beam=2", "--format=json"]
    expected = cuteforce("parse", *options, *sorted(Path("texts").glob("[uc]*")))
    assert expected.count('"mrs"') > 0
    submit(spark, JDK, CLUSTER, *options, "--partitions", "4", "texts", "texts.jsonl")
    *rows, binary = sorted(read("texts.jsonl"), key=lambda row: (row["file"], row["sentence"]))
    assert_same_lines(joined(rows), expected)
    assert "zeros.txt: not text" in binary["error"]


def test_the_jar_holds_no_spark():
    provided = re.compile(r"scala/|org/apache/(spark|hadoop|parquet|arrow)/")
    assert list(filter(provided.match, zipfile.ZipFile(JAR).namelist())) == []
