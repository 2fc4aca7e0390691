#pragma once

#include "devices/model/field_reader.h"
#include "devices/model/option_field.h"

// The key "encoding" of an instrument that a text file describes.
namespace rigdeck {

OptionField encodingField();

// Returns the bytes as UTF-8. They are left as they are if they begin with a byte-order mark, which is what
// Rigdeck writes, or if `encoding` is empty or unknown.
QByteArray recoded(const QByteArray &bytes, const QString &encoding);
// Reads the key and returns the recoded file. Without the key, it warns if the file's encoding is doubtful.
QByteArray inStatedEncoding(FieldReader &fields, const SideFile &file);

} // namespace rigdeck
