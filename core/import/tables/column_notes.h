#pragma once

#include "core/import/account.h"
#include "core/import/tables/column_choice.h"

namespace desirepath {

struct ColumnRole {
    ColumnIndex column;
    /// "the referrer".
    std::string_view role;
};

/// Says in the account what each column was taken for, and which were not used.
void noteColumns(const TableSample& table, const std::vector<ColumnRole>& roles, Account& account);

} // namespace desirepath
