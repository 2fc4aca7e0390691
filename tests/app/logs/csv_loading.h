#pragma once

#include "tests/support/text_files.h"

namespace rigdeck::test {

// A base for the tests that write some bytes to a CSV file and open it.
class CsvLoading
{
protected:
    tl::expected<LoadedLog, CsvProblem> load(const QByteArray &bytes, const CsvOptions &options = {}) const
    {
        return loadLog(m_files.write("file.csv", bytes), options);
    }

    // Returns every sample as text, or else why the file was refused.
    QString everythingIn(const QByteArray &bytes, const CsvOptions &options = {}) const
    {
        const auto loaded = load(bytes, options);
        return loaded ? loaded->everything() : loaded.error().text;
    }

    const TextFiles &files() const { return m_files; }

private:
    TextFiles m_files;
};

} // namespace rigdeck::test
