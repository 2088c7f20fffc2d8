//! An assignment as a SCORM 1.2 package.

use super::{Assignment, Homework};
use crate::app::address;
use butterfly_lab::formats::xml_text;
use butterfly_lab::random::fingerprint;
use std::io::{Cursor, Write};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const PAGE: &str = "index.html";

/// What a package's page opens on. By this it knows that a course system should be there.
pub fn fragment(assignment: &Assignment) -> String {
    let homework = Homework {
        assignment: assignment.clone(),
        student: None,
    };
    format!("{}&package", address::write_homework(&homework))
}

/// The zip file that a course system imports. `page` is the one-file page for the [`fragment`].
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
    let identifier = fingerprint(&assignment.to_param());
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
