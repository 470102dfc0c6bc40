//! A file that came with a form.

use std::fmt;
use std::sync::Arc;

/// A file of a multipart form, held in memory. Its clones share the content.
///
/// It takes the rules `min_bytes`, `max_bytes` and `media_type`. In JSON it is an object with `file_name`,
/// `media_type`, and `content` in base64.
#[derive(Clone, PartialEq, Eq)]
pub struct Upload {
    pub(crate) file_name: String,
    pub(crate) media_type: String,
    content: Arc<Vec<u8>>,
}

impl Upload {
    /// Of `media_type` it keeps the type and the subtype, in lower case. `""` is `application/octet-stream`.
    pub fn new(file_name: impl Into<String>, media_type: &str, content: impl Into<Vec<u8>>) -> Self {
        let essence = media_type.split(';').next().map(str::trim).filter(|essence| !essence.is_empty());
        Self {
            file_name: file_name.into(),
            media_type: essence.unwrap_or("application/octet-stream").to_ascii_lowercase(),
            content: Arc::new(content.into()),
        }
    }

    /// What the client calls it. That is text to show, and may hold `../`: never make a path of it.
    pub fn file_name(&self) -> &str {
        &self.file_name
    }

    /// What the client says that it is, such as `image/png`. The content is not looked into.
    pub fn media_type(&self) -> &str {
        &self.media_type
    }

    /// Its bytes.
    pub fn content(&self) -> &[u8] {
        &self.content
    }
}

/// Shows the size in the place of the content.
impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Upload")
            .field("file_name", &self.file_name)
            .field("media_type", &self.media_type)
            .field("bytes", &self.content.len())
            .finish()
    }
}
