//! The field laws and known products.

use butterfly_lab::coding::Field;

fn elements(field: Field) -> impl Iterator<Item = u8> {
    0..=(field.order() - 1) as u8
}

#[test]
fn the_field_laws_hold() {
    for field in Field::BINARY.into_iter().chain(Field::SMALL) {
        let times = |a, b| field.multiply(a, b);
        // Every triple in the small fields, and one in seventeen in the largest.
        let stride = if field == Field::Gf256 { 17 } else { 1 };
        assert_eq!(field.inverse(0), None);
        for a in elements(field) {
            assert_eq!(field.add(a, field.negative(a)), 0);
            assert_eq!((times(a, 0), times(a, 1)), (0, a));
            assert!(a == 0 || times(a, field.inverse(a).unwrap()) == 1);
            for b in elements(field) {
                assert!(usize::from(times(a, b)) < field.order());
                assert_eq!(times(a, b), times(b, a));
                for c in elements(field).step_by(stride) {
                    assert_eq!(times(times(a, b), c), times(a, times(b, c)));
                    assert_eq!(
                        times(a, field.add(b, c)),
                        field.add(times(a, b), times(a, c))
                    );
                }
            }
        }
    }
}

#[test]
fn products_are_those_of_aes() {
    for (a, b, product) in [
        (0x57, 0x83, 0xc1),
        (0x57, 0x13, 0xfe),
        (0x53, 0xca, 1),
        (0x80, 2, 0x1b),
    ] {
        assert_eq!(Field::Gf256.multiply(a, b), product);
    }
}

#[test]
fn bytes_are_multiplied_symbol_by_symbol() {
    assert_eq!(Field::Gf2.multiply(1, 0xa5), 0xa5);
    assert_eq!(Field::Gf2.multiply(0, 0xa5), 0);
    // x times the symbols 0, 1, x and x + 1.
    assert_eq!(Field::Gf4.multiply(2, 0b00_01_10_11), 0b00_10_11_01);
    // x·x³ = x + 1 in the high half, x·1 = x in the low.
    assert_eq!(Field::Gf16.multiply(2, 0x81), 0x32);
}
