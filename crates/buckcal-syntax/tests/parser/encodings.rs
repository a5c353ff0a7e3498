use buckcal_syntax::{DecodeError, Encoding, FileId, MAX_FILE_BYTES, decode, encode};

#[test]
fn every_encoding_is_read_and_written_back() {
    for (bytes, encoding) in [
        (&b"a\xe2\x82\xac"[..], Encoding::Utf8),
        (b"\xef\xbb\xbfa\xe2\x82\xac", Encoding::Utf8WithMark),
        (b"\xff\xfea\0\xac\x20", Encoding::Utf16Le),
        (b"\xfe\xff\0a\x20\xac", Encoding::Utf16Be),
        (b"a\x80", Encoding::Windows1252),
    ] {
        let source = decode(bytes).unwrap();
        assert_eq!((source.text.as_str(), source.encoding), ("a€", encoding));
        assert_eq!(encode("a€", encoding), bytes);
        let warned = source
            .warning(FileId(0))
            .map(|warning| warning.primary.span.range());
        assert_eq!(warned, (encoding == Encoding::Windows1252).then_some(1..4));
    }
}

#[test]
fn what_is_not_a_program_is_refused() {
    assert_eq!(decode(b"PK\x03\x04\0\0"), Err(DecodeError::Binary));
    assert_eq!(decode(&[1; 100]), Err(DecodeError::Binary));
    assert_eq!(decode(b"\xff\xfea"), Err(DecodeError::Damaged));
    assert_eq!(
        decode(&vec![b' '; MAX_FILE_BYTES + 1]),
        Err(DecodeError::TooLarge)
    );
}
