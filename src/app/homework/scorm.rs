//! An assignment as a SCORM 1.2 package, and what it tells the course system.

use super::{Assignment, Progress};
use crate::formats::xml_text;
use crate::random::fingerprint;
use std::io::{Cursor, Write};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

/// The element of the data model that brings a student's [`Progress`] back.
pub const PROGRESS: &str = "cmi.suspend_data";
/// The element that tells students apart.
pub const STUDENT: &str = "cmi.core.student_id";
const PAGE: &str = "index.html";

/// The zip file that a course system imports. `page` is the one-file page that opens `assignment`.
pub fn package(assignment: &Assignment, page: &str) -> ZipResult<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, text) in [("imsmanifest.xml", &*manifest(assignment)), (PAGE, page)] {
        archive.start_file(name, options)?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

fn manifest(assignment: &Assignment) -> String {
    let title = xml_text(&assignment.title().to_string());
    let identifier = fingerprint(&assignment.word());
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="butterfly-lab-{identifier:016x}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="homework" identifierref="page">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="{PAGE}">
      <file href="{PAGE}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}

/// The seed of the student whom the course system knows by this `id`.
pub fn seed_of(id: &str) -> u32 {
    let hash = fingerprint(id);
    (hash ^ (hash >> 32)) as u32
}

/// The elements of the data model that report `progress` in so many `questions`.
pub fn report(progress: &Progress, questions: usize) -> Vec<(&'static str, String)> {
    let is_done = progress.marks.len() == questions;
    let status = if is_done { "completed" } else { "incomplete" };
    vec![
        (PROGRESS, progress.word()),
        ("cmi.core.score.min", "0".into()),
        ("cmi.core.score.max", "100".into()),
        ("cmi.core.score.raw", progress.score(questions).to_string()),
        ("cmi.core.lesson_status", status.into()),
        // Even when all is done: after any other exit, a look at the score could wipe it.
        ("cmi.core.exit", "suspend".into()),
    ]
}
