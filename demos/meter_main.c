#include "run_app.h"

int main(int argc, char **argv)
{
    const cli_command_t command = {
        .name = "demo-meter",
        .summary = "A Chinese prepayment meter. Ok opens the menu, and the PIN is 1234.",
        .example = "demo-meter --keys ok,5,0,ok --out meter.png",
    };
    return run_app(&meter_app, "st7522-192x32", command, argc, argv);
}
