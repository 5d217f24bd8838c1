/* The stack is lowest in RAM, so running past it faults instead of overwriting data. */

MEMORY
{
  FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 2M
  RAM (rw) : ORIGIN = 0x20000000, LENGTH = 4M
}

ENTRY(boardReset)

SECTIONS
{
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > FLASH
  .stack (NOLOAD) : { stackLow = .; . += stackSize; stackHigh = .; } > RAM
  .data : { dataBegin = .; *(.data*) dataEnd = .; } > RAM AT > FLASH
  .bss (NOLOAD) : { bssBegin = .; *(.bss*) *(COMMON) bssEnd = .; } > RAM
  .noinit (NOLOAD) : { *(.noinit) } > RAM
  dataImage = LOADADDR(.data);

  /* Nothing unwinds. */
  /DISCARD/ : { *(.ARM.exidx*) *(.ARM.extab*) }
}
