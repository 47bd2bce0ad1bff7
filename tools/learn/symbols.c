#include "symbols.h"

#include <string.h>

symbol_t *symbols_find(symbols_t *symbols, const token_t *name)
{
    for (size_t i = symbols->count; i--;) {
        const token_t *const known = &symbols->entries[i].name;
        if (known->length == name->length && memcmp(known->text, name->text, name->length) == 0) {
            return &symbols->entries[i];
        }
    }
    return NULL;
}

symbol_t *symbols_declare(symbols_t *symbols, const token_t *name)
{
    symbol_t *symbol = symbols_find(symbols, name);
    if (!symbol || symbol < &symbols->entries[symbols->first_local]) {
        symbol = &symbols->entries[symbols->count];
        symbols->has_overflowed |= symbols->count == MOST_SYMBOLS;
        symbols->count += symbols->count < MOST_SYMBOLS;
    }
    *symbol = (symbol_t){.name = *name};
    return symbol;
}

void symbols_set(symbol_t *symbol, value_t value)
{
    symbol->number = value.number;
    symbol->is_known = !value.obstacle;
    symbol->array = (array_t){0};
}
