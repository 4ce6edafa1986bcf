"""Words below a table: those that bear on the exposure count or hold, and boilerplate passes."""

import pytest

from tests.support.table_cases import Taken

TABLE = "Radio|Frequency (MHz)|Power (dBm)|Gain (dBi)\nWi-Fi|2412|18|2\n"
TELLING = """\
An external amplifier follows the module.
Beamforming gain is not included.
An optional high-gain antenna is available.
Two identical modules are fitted.
The host has 2 Wi-Fi radios.
Multiply the power by the number of chains.
All power values are in watts.
Gains are linear.
Gains are relative to a half-wave dipole.
Power is increased in outdoor mode.
Array gain must be added.
另有可选的高增益天线。
Ein Verstärker ist nachgeschaltet.
Puissance par voie, deux voies.
Potencia por antena (2 antenas).
출력은 안테나당 값임 (2개)
Each chain transmits at this level.
Power shown is for Ant 0 only; Ant 1 is the same.
The second antenna transmits at the same time with equal power.
Actual gain 5
Peak power is 6 dB above the listed average.
Worst case: 0.2 W
Tolerance 40 %
EIRP is 26 dBm with the sector antenna.
Gain of the outdoor version: 4 (numeric)
Powers are per 100 kHz.
Values are per polarization (H and V).
Only one of four ports was measured.
Ntx = 4"""
HARMLESS = """\
The antenna gain is declared by the applicant.
The highest power of all channels is listed.
The EUT does not support beamforming.
The device has two radios, WLAN and Bluetooth.
The module complies with the MPE limit.
Power was measured with an average power meter.
The tune-up power includes the tolerance.
P is the power in mW, and G the numeric gain.
The antenna is a dipole.
Only the worst case of each mode is reported.
Each mode was tested on all antennas, and the worst is shown.
No external power amplifier is used.
WLAN 2.4 GHz and 5 GHz cannot transmit at the same time.
The antenna must not be co-located with any other antenna or transmitter.
Output power data are from report RF-17.
The device supports SISO only.
EIRP is calculated from the conducted power and the gain.
The results apply only to the sample tested.
Wi-Fi module: EX-2
Install and operate it with a minimum distance of 20 cm between the radiator and your body.
The EUT is a 2.4 GHz transceiver with one PCB antenna.
Per KDB 447498, the maximum power of the antenna port is used.
For each antenna, the peak gain is used.
Chain 0 is the worst case."""


@pytest.mark.parametrize("note", TELLING.splitlines())
def test_a_telling_note_raises_the_reading_or_holds_it(note):
    taken = Taken(TABLE + note, "tsv")
    assert not taken.problems
    assert taken.is_stopped or taken.eirps_dbm[0] > 21


@pytest.mark.parametrize("note", HARMLESS.splitlines())
def test_boilerplate_changes_nothing(note):
    taken = Taken(TABLE + note, "tsv")
    assert (taken.eirps_dbm, taken.codes) == ([20], [])
