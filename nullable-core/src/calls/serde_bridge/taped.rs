//! A tape as the source of a call.

use crate::calls::call::{Call, Content, TreeSource};
use crate::calls::work::Work;
use crate::contract::record::through_tape;
use crate::errors::Findings;
use crate::wire::{Cursor, Node, Piece, Pieces};

pub struct Taped<'t>(pub &'t [Piece<'t>]);

impl Taped<'_> {
    fn top(&self) -> Node<'_> {
        Pieces(self.0).next_value().unwrap_or(Node::Missing)
    }
}

impl TreeSource for Taped<'_> {
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
        call.on_cursor(Cursor::on_tree(self.top(), &call.settings), through_tape, work)
    }

    fn content(&self) -> Content<'_> {
        Content::Tree(self.top())
    }
}
