/* What was released stays. A declaration that has gone stops this file compiling or linking. */
#include <string.h>

#include "all_headers.h"
#include "support.h"

typedef enum {
    DECLARATION,
    MACRO_NAME,
    COMMAND_FLAG,
    PANEL_NAME,
} kind_t;

typedef struct {
    const char *name, *detail;
    const void *address;
    kind_t kind;
    bool holds;
} promise_t;

/* Through pointers, since the builtin would overlook a lost const. */
#define HAS_TYPE(what, ...)                                                                        \
    __builtin_types_compatible_p(__typeof__(what) *, __typeof__(__VA_ARGS__) *)

#define SYMBOL(symbol, ...)                                                                        \
    {#symbol, #__VA_ARGS__, (const void *)&(symbol), .holds = HAS_TYPE(symbol, __VA_ARGS__)},
/* What a host cannot link. */
#define DECLARED(symbol, ...) {#symbol, #__VA_ARGS__, .holds = HAS_TYPE(symbol, __VA_ARGS__)},
#define TYPE(type, ...) {#type, #__VA_ARGS__, .holds = HAS_TYPE(type, __VA_ARGS__)},
#define CONSTANT(constant, value) {#constant, #value, .holds = (constant) == (value)},
#define MEMBER(type, member, ...)                                                                  \
    {#type "." #member, #__VA_ARGS__, .holds = HAS_TYPE(((type *)0)->member, __VA_ARGS__)},
#define ORDER(type, first, second)                                                                 \
    {#type "." #second, "after " #first, .holds = offsetof(type, first) < offsetof(type, second)},
#define MACRO(macro) {macro, .kind = MACRO_NAME},
#define FLAG(command, flag) {flag, command, .kind = COMMAND_FLAG},
#define PANEL(panel) {panel, .kind = PANEL_NAME},

/* Not static, so that the linker has to find every symbol. */
const promise_t promises[] = {
#include "released.inc"
};

static void check_each(kind_t kind, void (*check)(const promise_t *promise))
{
    size_t count = 0;
    for (size_t i = 0; i < COUNT(promises); i++) {
        if (promises[i].kind == kind) {
            check(&promises[i]);
            count++;
        }
    }
    cr_expect_gt(count, 0);
}

static void check_declaration(const promise_t *promise)
{
    cr_expect(promise->holds, "%s was released as %s", promise->name, promise->detail);
}

Test(released, declarations_keep_their_types_values_and_order)
{
    check_each(DECLARATION, check_declaration);
}

static void check_macro(const promise_t *promise)
{
    const char *const definition = format_text("#define %s ", promise->name);
    cr_expect(strstr(file_contents(MACRO_LIST, NULL), definition), "%s has gone", promise->name);
}

Test(released, macros_keep_their_parameters)
{
    check_each(MACRO_NAME, check_macro);
}

static void check_flag(const promise_t *promise)
{
    const char *const help = RUN_GFX(promise->detail, "--help").out;
    const char *const flag = strstr(help, format_text("\n  %s ", promise->name));
    cr_assert(flag, "gfx %s has lost %s", promise->detail, promise->name);
    cr_expect(strstr(flag, format_text("Example:\n  gfx %s", promise->detail)));
}

Test(released, commands_keep_their_flags_and_an_example)
{
    check_each(COMMAND_FLAG, check_flag);
}

static void check_panel(const promise_t *promise)
{
    cr_expect(gfx_panel_find(promise->name), "%s has gone", promise->name);
}

Test(released, panels_keep_their_names)
{
    check_each(PANEL_NAME, check_panel);
}
