//! Messages about files, and about HTTP requests.

super::templates! {
    WEB;
    EXPECTED_FILE = "invalid_type" "file": "must be an uploaded file";
    UNEXPECTED_FILE = "invalid_type" "not-file": "must be typed in, not sent as a file";
    FILE_TOO_SMALL = "too_small" "file": "must be no smaller than {amount} {unit}";
    FILE_TOO_BIG = "too_big" "file": "must be no larger than {amount} {unit}";
    MEDIA_TYPE = "media_type": "must be a file of one of these types: {types}";
    MALFORMED_BODY = "malformed" "body": "the request arrived incomplete or damaged; please send it again";
    MALFORMED_NO_BOUNDARY = "malformed" "no-boundary": "the request's content type must name the boundary between its parts";
    MALFORMED_BOUNDARY = "malformed" "boundary": "the request does not contain the boundary that its content type names";
    MALFORMED_PART_NAME = "malformed" "part-name": "each part of the request must have a name";
    LIMIT_BODY = "limit" "body": "the request is larger than the server accepts";
    LIMIT_FILE_BYTES = "limit" "file-bytes": "a file is too large: the limit is {amount} {unit}";
    LIMIT_TOTAL_BYTES = "limit" "total-bytes": "the files are too large together: the limit is {amount} {unit}";
    LIMIT_FILES = "limit" "files": "there are too many files: the limit is {max}";
    UNSUPPORTED_TYPE = "unsupported_media_type": "the request must have one of these content types: {types}";
    UNSUPPORTED_CHARSET = "unsupported_media_type" "charset": "the request's character set can't be read; send it as UTF-8";
    UNSUPPORTED_CODING = "unsupported_media_type" "coding": "the request must be sent without compression or transfer encoding";
}

super::templates! {
    WEB_CAUSES;
    MEDIA_CONTENT = "media_type" "content": "is damaged, or is not the type of file that its name says";
    UNSUPPORTED_HERE = "unsupported_media_type" "here": "the server does not accept this content type here";
}
