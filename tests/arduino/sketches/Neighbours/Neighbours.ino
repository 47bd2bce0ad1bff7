// An ST7522 with no reset pin beside a short watchdog and a faster SPI device.
#include <avr/wdt.h>
#include <libgfx.h>

gfx_panel_t my_panel = gfx_panel_st7522_96x16_5v;
GFX_PANEL_SIZE(my_panel, 96, 16, 1);

GfxDisplay<my_panel, GfxSpi> lcd(SPI, 10, 9);

unsigned yields;

void yield() {
  yields++;
}

void talkToOtherDevice() {
  SPI.beginTransaction(SPISettings(8000000, LSBFIRST, SPI_MODE1));
  SPI.transfer(0xAE);
  SPI.endTransaction();
}

void setup() {
  Serial.begin(115200);
  wdt_enable(WDTO_120MS);
  lcd.begin();
  wdt_disable();
  talkToOtherDevice();
  lcd.print("shared");
  Print &anything = lcd;
  anything.flush();
  talkToOtherDevice();
  Serial.println(yields >= 300 ? F("yields") : F("hogs"));
}

void loop() {}
