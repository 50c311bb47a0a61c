package com.depot;

import java.util.Date;
import java.util.List;
import java.util.Set;
import javax.validation.constraints.NotNull;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.multipart.MultipartFile;

public class Crate {
    @NotNull
    private String label;
    private int weight;
    @DateTimeFormat(pattern = "yyyy-MM-dd")
    private Date due;
    private Set<String> marks;
    private List<MultipartFile> photos;

    public String getLabel() { return label; }
    public void setLabel(String label) { this.label = label; }
    public int getWeight() { return weight; }
    public void setWeight(int weight) { this.weight = weight; }
    public Date getDue() { return due; }
    public void setDue(Date due) { this.due = due; }
    public Set<String> getMarks() { return marks; }
    public void setMarks(Set<String> marks) { this.marks = marks; }
    public void setPhotos(List<MultipartFile> photos) { this.photos = photos; }
    public int photoCount() { return photos == null ? 0 : photos.size(); }
}
