#pragma once

#include "core/base/error.h"

#include <QTest>

#include <string>

namespace desirepath {

/// The message of the Error that `action` throws, or "no error".
template <class Action>
std::string errorOf(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

} // namespace desirepath

/// Compares any two kinds of UTF-8 text, and prints both if they differ.
#define COMPARE_TEXT(actual, expected) QCOMPARE(desirepath::qt(actual), desirepath::qt(expected))

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const std::string checkedText(text);                                                       \
        QVERIFY2(checkedText.find(part) != std::string::npos, checkedText.c_str());                \
    } while (false)
