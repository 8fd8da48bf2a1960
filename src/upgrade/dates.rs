//! IFC2X3's dates and times as ISO 8601 text.

use crate::Instance;
use crate::objects::links::Links;

/// The text for a place of type `wanted`, with its own type, and whether it holds all that the instance says.
pub(super) fn text(instance: Instance<'_>, wanted: &str) -> Option<(String, &'static str, bool)> {
    let (date, time) = match instance.entity() {
        "IfcCalendarDate" => (Some(date(instance)?), None),
        "IfcLocalTime" => (None, Some(time(instance)?)),
        "IfcDateAndTime" => {
            (Some(date(instance.one("DateComponent")?)?), Some(time(instance.one("TimeComponent")?)?))
        }
        _ => return None,
    };
    match (date, time, wanted) {
        (Some(date), time, "IfcDate") => Some((date, "IfcDate", time.is_none())),
        (Some(date), None, "IfcDateTime") => Some((format!("{date}T00:00:00"), "IfcDateTime", true)),
        (Some(date), Some(time), _) => Some((format!("{date}T{time}"), "IfcDateTime", true)),
        (Some(date), None, _) => Some((date, "IfcDate", true)),
        (None, _, "IfcDate" | "IfcDateTime") => None,
        (None, time, _) => Some((time?, "IfcTime", true)),
    }
}

pub(super) fn duration(seconds: f64) -> String {
    format!("{}PT{}S", if seconds < 0.0 { "-" } else { "" }, seconds.abs())
}

fn whole(instance: Instance<'_>, attribute: &str) -> Option<i64> {
    instance.get(attribute).ok()?.as_i64()
}

fn date(date: Instance<'_>) -> Option<String> {
    let [year, month, day] = ["YearComponent", "MonthComponent", "DayComponent"].map(|it| whole(date, it));
    Some(format!("{:04}-{:02}-{:02}", year?, month?, day?))
}

/// The offset of the zone includes that for daylight saving.
fn time(time: Instance<'_>) -> Option<String> {
    let (hour, minute) = (whole(time, "HourComponent")?, whole(time, "MinuteComponent").unwrap_or(0));
    let second = time.get("SecondComponent").ok()?.as_f64().unwrap_or(0.0);
    let zone = time.one("Zone").map_or(String::new(), |zone| {
        let [hours, minutes, saving] =
            [whole(zone, "HourOffset"), whole(zone, "MinuteOffset"), whole(time, "DaylightSavingOffset")]
                .map(|it| it.unwrap_or(0).clamp(-60, 60));
        let sign = if zone.text("Sense") == Some("BEHIND") { -1 } else { 1 };
        let offset = sign * (hours * 60 + minutes) + saving * 60;
        format!("{}{:02}:{:02}", if offset < 0 { '-' } else { '+' }, offset.abs() / 60, offset.abs() % 60)
    });
    Some(format!("{hour:02}:{minute:02}:{}{second}{zone}", if second < 10.0 { "0" } else { "" }))
}
