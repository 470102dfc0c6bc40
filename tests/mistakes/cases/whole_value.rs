use nullable_core::Attributes;

#[derive(Attributes)]
struct Line {
    a: u32,
    quantity: u32,
    #[attr(computed = |s: &Self| s.a * s.quantity)]
    total: u32,
    #[attr(computed = |line| line.worth())]
    worth: u32,
    #[attr(default = |self| self.quantity)]
    shipped: u32,
    #[attr(required_if = |line: &Line| line.quantity > 9)]
    reason: Option<String>,
    #[attr(when(|s| s.a.is_power_of_two(), required, min_length = 2))]
    note: Option<String>,
    #[attr(computed = |quantity, context| quantity * context.rate)]
    tax: u32,
    #[attr(computed = |quantiy| *quantiy)]
    count: u32,
}

fn main() {}
