// The display fits an Uno, but Serial takes the room that the stack needs.
#include <libgfx.h>

GfxDisplay<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);

void setup() {
  Serial.begin(115200);
  if (!oled.begin()) {
    Serial.println(oled.message());
  }
}

void loop() {}
