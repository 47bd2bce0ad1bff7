#include "run_app.h"

int main(int argc, char **argv)
{
    const cli_command_t command = {
        .name = "demo-instrument",
        .summary = "A handheld pressure gauge. Up and down choose a tab, ok goes into it,\n"
                   "and back returns.",
        .example = "demo-instrument --keys ok,down,down,ok,tick,tick,tick --out code.png",
    };
    return run_app(&instrument_app, "st7528-160x100", command, argc, argv);
}
