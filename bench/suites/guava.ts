import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { javac, javaFiles } from "../java-sources.ts";
import { measure, median, newFolder, ownlint, type Row, requireProgram } from "../measure.ts";

const GUAVA = "com.google.guava:guava:33.4.8-jre";
const SPOTBUGS = "com.github.spotbugs:spotbugs:4.10.5";
const ARCHUNIT = "com.tngtech.archunit:archunit:1.5.1";
const RUNS = 3;

/** An artifact's jar and those that it depends on. */
function jarsOf(artifact: string): string[] {
  const [group, name, version] = artifact.split(":");
  const folder = newFolder("maven");
  const dependency = `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
  const header =
    "<modelVersion>4.0.0</modelVersion><groupId>bench</groupId><artifactId>bench</artifactId><version>1</version>";
  writeFileSync(join(folder, "pom.xml"), `<project>${header}<dependencies>${dependency}</dependencies></project>`);
  measure(["mvn", "-q", "-B", "dependency:copy-dependencies", "-DoutputDirectory=jars"], folder);
  return readdirSync(join(folder, "jars")).map((jar) => join(folder, "jars", jar));
}

function guavaSource(): string {
  const [jars, source] = [newFolder("jar"), newFolder("guava")];
  measure(["mvn", "-q", "-B", "dependency:copy", `-Dartifact=${GUAVA}:jar:sources`, `-DoutputDirectory=${jars}`], jars);
  measure(["jar", "xf", join(jars, readdirSync(jars).find((name) => name.endsWith(".jar"))!)], source);
  rmSync(join(source, "module-info.java"), { force: true });
  return source;
}

/** SpotBugs and ArchUnit read class files, so compiling is part of their time. */
export function guava(): Row[] {
  requireProgram("mvn");
  const source = guavaSource();
  const libraries = jarsOf(GUAVA)
    .filter((jar) => !/guava-\d[^/\\]*$/.test(jar))
    .join(delimiter);
  const classes = newFolder("classes");
  const compiling = javac(source, javaFiles(source), ["-cp", libraries], classes).seconds;
  const spotbugs = [
    "java",
    "-cp",
    jarsOf(SPOTBUGS).join(delimiter),
    "edu.umd.cs.findbugs.FindBugs2",
    "-auxclasspath",
    libraries,
    classes,
  ];
  const archunitPath = [...jarsOf(ARCHUNIT), newFolder("archunit")];
  javac(
    source,
    [resolve("bench/suites/PackageCycles.java")],
    ["-cp", archunitPath.join(delimiter)],
    archunitPath.at(-1),
  );
  const archunit = ["java", "-cp", archunitPath.join(delimiter), "PackageCycles", classes];
  const ours = median(RUNS, () => ownlint(["check", "--no-cache"], source));
  return [
    {
      work: "Guava",
      ours,
      peer: "javac and SpotBugs",
      peerSeconds: compiling + measure(spotbugs, source).seconds,
      target: 0.2,
    },
    {
      work: "Guava",
      ours,
      peer: "javac and ArchUnit's cycle check",
      peerSeconds: compiling + measure(archunit, source).seconds,
    },
  ];
}
