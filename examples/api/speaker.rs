//! An item of a list that has an id, and a secret that only the server knows.

use nullable_core::Attributes;
use uuid::Uuid;

/// Someone who gives a talk.
#[derive(Attributes, Clone)]
pub struct Speaker {
    /// Send it back to change this speaker. Leave it out to add one.
    #[attr(output_only, identity)]
    pub id: u32,
    #[attr(trim, max_length = 80)]
    pub name: String,
    #[attr(trim, max_length = 80)]
    pub company: Option<String>,
    /// Whether the speaker has answered the invitation.
    #[attr(output_only, default = false)]
    pub confirmed: bool,
    /// What the invitation says, and the answer must repeat.
    #[attr(internal, default = Uuid::new_v4().to_string())]
    pub code: String,
}

impl Speaker {
    /// The server has not numbered it yet.
    pub fn is_new(&self) -> bool {
        self.id == 0
    }
}
